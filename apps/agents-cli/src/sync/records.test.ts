import { startTestServer } from '@tandem/agents-api/testing';
import { afterAll, expect, it } from 'vitest';
import { projectSource } from '../testing/projects.ts';
import { PROMPT, Shop } from './test-shop.ts';

const server = await startTestServer();
afterAll(() => server.close());

it("lets a fresh checkout push over earlier pushes, but not over the builder's edits", async () => {
  const desk = await Shop.pushed(server);
  desk.replace('Be brief.', 'Be kind.');
  await desk.clone().succeed('push');

  await desk.build(['description'], 'From the builder');
  desk.replace('Be kind.', 'Be quick.');
  expect(await desk.clone().fail('push')).toMatch(
    /would undo.*Remove the description of the project.*--force/s,
  );

  await desk.clone().succeed('push', '--force');
  expect(await desk.stored()).not.toHaveProperty('description');
});

it("still guards a builder's edit after a colleague's push has carried it along", async () => {
  const desk = await Shop.pushed(server);
  await desk.build(['description'], 'From the builder');
  desk.replace('Be brief.', 'Be kind.');
  expect((await desk.succeed('push')).stderr).toContain('Add the description of the project');
  expect(await desk.clone().fail('push')).toContain('Remove the description');

  await desk.succeed('pull');
  await desk.clone().succeed('push');
});

it('brings a checkout with no record up to date if it is a past version, and keeps what was typed if not', async () => {
  const desk = await Shop.pushed(server);
  const stale = desk.clone();
  desk.replace('Be brief.', 'Be kind.');
  await desk.succeed('push');
  await desk.build(['name'], 'Store');
  await stale.succeed('pull');
  expect(stale.read('index.ts')).toBe(desk.read('index.ts').replace("'Shop'", "'Store'"));

  const edited = desk.clone();
  edited.replace('Be kind.', 'Typed here.');
  expect((await edited.succeed('pull')).stderr).toContain('Change the prompt');
  expect(edited.read('index.ts')).toBe(stale.read('index.ts').replace('Be kind.', 'Typed here.'));
});

it('takes no side between a source and a project that never met', async () => {
  const shop = new Shop(server);
  await shop.store({ id: 'shop', name: 'Built by hand' });
  expect(await shop.fail('pull')).toMatch(/Shop +\| Built by hand/);
  expect(shop.read('index.ts')).toBe(projectSource());
});

it('does not take a recreated project for one in which everything was deleted', async () => {
  const shop = await Shop.pushed(server);
  await shop.request('DELETE', 'shop');
  await shop.store({ id: 'shop', name: 'Shop' });
  await shop.succeed('pull');
  expect(shop.read('index.ts')).toBe(projectSource());

  await shop.request('DELETE', 'shop');
  await shop.succeed('push');
  expect(await shop.stored()).toHaveProperty(PROMPT, 'Be brief.');
});

it.each([
  ['cut short', (text) => text.slice(0, 90)],
  ['altered', (text) => text.replace('Be brief.', 'Be kind.')],
])('goes on as a fresh checkout when the record is %s', async (_name, damage) => {
  const shop = await Shop.pushed(server);
  shop.write({ '.inkeep/sync.json': damage(shop.read('.inkeep/sync.json')) });
  shop.replace('Be brief.', 'Be kind.');
  expect((await shop.succeed('push')).stderr).toContain('sync.json is damaged');
  expect(await shop.stored()).toHaveProperty(PROMPT, 'Be kind.');
  expect(JSON.parse(shop.read('.inkeep/sync.json'))).toMatchObject({
    format: 1,
    records: [{ branch: 'main' }],
  });
});

it('keeps a skill that only the server has, and does not bring back one that the source dropped', async () => {
  const skill = (name) => `---\nname: ${name}\ndescription: A skill.\n---\nText.\n`;
  const index = projectSource({
    preamble: "import { loadSkills } from '@tandem/agents-sdk';",
    fields: "skills: () => loadSkills('skills')",
  });
  const shop = await Shop.pushed(server, { 'index.ts': index, 'skills/old/SKILL.md': skill('old') });
  shop.write({ 'index.ts': projectSource() });
  await shop.succeed('push');
  await shop.succeed('pull');
  expect(shop.read('index.ts')).toBe(projectSource());

  await shop.build(['skills', 'tone'], { files: [{ filePath: 'SKILL.md', content: skill('tone') }] });
  shop.replace('Be brief.', 'Be kind.');
  await shop.clone().succeed('push');
  expect(Object.keys((await shop.stored()).skills)).toEqual(['old', 'tone']);
});
