import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { loadSkills } from '../index.ts';
import { setProjectLocation } from '../loader-support.ts';
import { folderWith, shop, warningsOf } from '../testing/helpers.ts';

const SKILL = '---\nname: returns\ndescription: Café returns.\nmetadata:\n  version: 1.0\n---\n\nAsk why.\n';
const entry = { filePath: 'SKILL.md', content: SKILL };

it('reads each folder that has a SKILL.md, with the files beneath it', () => {
  const folder = folderWith({
    'returns/SKILL.md': SKILL,
    'returns/forms/e\u0301tiquette.txt': 'Label\r\n',
    'returns/A.md': 'First',
    'drafts/notes.md': 'Not a skill',
    'README.md': 'Not a skill',
  });
  const others = [
    { filePath: 'A.md', content: 'First' },
    { filePath: 'forms/étiquette.txt', content: 'Label\n' },
  ];
  expect(loadSkills(folder)).toEqual([{ id: 'returns', files: [entry, ...others] }]);
});

it('reads a SKILL.md saved on Windows like a clean one', () => {
  const saved = Buffer.from(`\uFEFF${SKILL.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(loadSkills(folderWith({ 'returns/SKILL.md': saved }))).toEqual([{ id: 'returns', files: [entry] }]);
});

it('drops blank lines above the front matter', () => {
  expect(loadSkills(folderWith({ 'returns/SKILL.md': `\n\n${SKILL}` }))[0]?.files).toEqual([entry]);
});

it("tries a relative path against the project's folder first, then the config's", () => {
  const root = folderWith({
    'a/returns/SKILL.md': SKILL,
    'b/.keep': '',
    'shop/docs/returns/SKILL.md': SKILL,
    'shop/b/returns/SKILL.md': SKILL,
  });
  setProjectLocation({ configDirectory: root, projectDirectory: join(root, 'shop') });

  expect([loadSkills('a').length, loadSkills('./b').length]).toEqual([1, 1]);
  // The working directory, which is the repository, has a folder of this name too.
  expect(loadSkills('docs')).toHaveLength(1);
  expect(() => loadSkills('c')).toThrow(`${join(root, 'shop/c')}, ${join(root, 'c')}, `);
});

it('follows links within the skills folder, and warns of everything that it leaves out', async () => {
  const root = folderWith({
    'outside.txt': 'Private',
    'skills/common/tone.md': 'Be kind.',
    'skills/returns/SKILL.md': SKILL,
    'skills/returns/.env': 'KEY=1',
    'skills/returns/.DS_Store': '',
    'skills/returns/logo.png': Buffer.from([0x89, 0x50, 0, 0]),
  });
  const links = { broken: 'nowhere', common: '../common', loop: '.', outside: '../../outside.txt' };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, 'skills/returns', name));
  const built = shop({ skills: loadSkills(join(root, 'skills')).map((skill) => ({ ...skill, index: 3 })) });

  expect((await built.getFullDefinition()).skills).toEqual({
    returns: { files: [entry, { filePath: 'common/tone.md', content: 'Be kind.' }] },
  });
  expect(await warningsOf(built)).toEqual([
    'skills.returns: .env is left out, because hidden files often hold secrets.',
    'skills.returns: broken is left out, because it is a broken link.',
    'skills.returns: logo.png is left out, because it is not UTF-8 or UTF-16 text.',
    'skills.returns: loop is left out, because it links to a folder that contains it.',
    'skills.returns: outside is left out, because it links out of the skills folder.',
  ]);
});

it.each([
  ['refunds/SKILL.md', SKILL, 'The name "returns" must equal the folder\'s name, "refunds".'],
  ['returns/SKILL.md', 'Ask why.', 'Start the file with its name and description'],
  ['returns/SKILL.md', '---\nname: returns\n---\n', 'description: This is required.'],
  ['returns/SKILL.md', '---\nname: returns\ndescription: Use when: asked\n---\n', /not valid YAML.*line 3/],
  ['returns/SKILL.md', SKILL.replace(' ', '\u00A0'), 'no-break spaces'],
  ['new/SKILL.md', SKILL.replace('returns', 'new'), '"new" is reserved'],
  ['returns/skill.md', SKILL, 'Rename this file to SKILL.md.'],
  ['SKILL.md', SKILL, 'is a single skill'],
])('refuses a faulty skill (%#)', (path, content, message) => {
  expect(() => loadSkills(folderWith({ [path]: content }))).toThrow(message);
});
