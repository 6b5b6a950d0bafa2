import { expect, it } from 'vitest';
import { editSkillDocument, readSkillDocument } from './skill-document.ts';

const text =
  '---\nname: tone # short\ndescription: Café talk\nlicense: MIT\nmetadata:\n  version: 1.0\n---\n\nBe kind.\n';
const data = { name: 'tone', description: 'Café talk', metadata: { version: '1.0' }, content: 'Be kind.' };

it.each([text, `\uFEFF${text.replaceAll('\n', '\r\n')}`])('reads %j', (saved) => {
  expect(readSkillDocument(saved)).toEqual({ success: true, data });
});

it.each([
  ['Be kind.', 'Start SKILL.md with'],
  ['---\nname: [tone\n---\n', 'not valid YAML'],
  ['---\nname: *missing\n---\n', 'not valid YAML'],
  ['---\nname: tone\n---\n', 'description: This is required.'],
  ['---\nname: Tone\ndescription: A\n---\n', 'name: Name a skill with lower-case'],
])('says what is wrong with %j', (saved, message) => {
  expect(readSkillDocument(saved)).toMatchObject({
    problems: [{ message: expect.stringContaining(message) }],
  });
});

it('changes one field and keeps the rest of the file', () => {
  expect(editSkillDocument(text, { description: 'Small talk' })).toBe(text.replace('Café', 'Small'));
  expect(editSkillDocument(text, { content: 'Be brief.' })).toBe(text.replace('kind', 'brief'));
  expect(editSkillDocument(text, { metadata: undefined })).toBe(
    text.replace('metadata:\n  version: 1.0\n', ''),
  );
});
