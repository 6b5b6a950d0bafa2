import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { startTestServer } from '@tandem/agents-api/testing';
import { afterAll, expect, it } from 'vitest';
import { PROMPT, Shop } from './test-shop.ts';

const server = await startTestServer();
afterAll(() => server.close());

const PROPS = ['dataComponents', 'card', 'props'];
const SOURCE = `import { readFileSync } from 'node:fs';
import { agent, dataComponent, project, subAgent } from 'tandem-agents';
import { z } from 'zod';

const card = dataComponent({ name: 'Card', props: z.object({ a: z.string(), b: z.string() }) });
const clerk = subAgent({ id: 'clerk', prompt: readFileSync(new URL('clerk.md', import.meta.url), 'utf8') });
const support = agent({ id: 'support', defaultSubAgent: clerk });
export const shop = project({ id: 'shop', name: 'Shop', agents: () => [support], dataComponents: [card] });
`;

it('sends nothing back of what the source can only say in another form', { timeout: 120_000 }, async () => {
  const shop = await Shop.pushed(server, { 'index.ts': SOURCE, 'clerk.md': 'One.\r\nTwo.\r\n' });
  await shop.build(PROMPT, 'One.\nThree.\n');
  await shop.build([...PROPS, '$schema'], 'http://json-schema.org/draft-07/schema#');
  await shop.build([...PROPS, 'required'], ['b', 'a']);
  const head = await shop.head();

  await shop.succeed('pull');
  expect(shop.files()).toMatchObject({ 'index.ts': SOURCE, 'clerk.md': 'One.\r\nThree.\r\n' });
  expect((await shop.succeed('status')).stdout).toContain('in sync');
  await shop.succeed('diff');
  await shop.succeed('push');
  await shop.clone().succeed('push');
  expect(await shop.head()).toEqual(head);

  // The form is not the author's edit, so it does not conflict with the next one on the server.
  await shop.build(PROMPT, 'One.\nFour.\n');
  expect((await shop.succeed('pull')).stderr).toBe('');
  expect(shop.files()).toMatchObject({ 'index.ts': SOURCE, 'clerk.md': 'One.\r\nFour.\r\n' });
  expect(readdirSync(join(shop.path, '.inkeep/backups'))).toEqual(['recent']);

  // An edit that loses a conflict is nowhere else, so its backup stays.
  shop.replace('Four', 'Mine', 'clerk.md');
  await shop.build(PROMPT, 'One.\nFive.\n');
  await shop.succeed('pull', '--conflict-strategy', 'theirs');
  const [lasting] = readdirSync(join(shop.path, '.inkeep/backups')).sort();
  expect(shop.read(`.inkeep/backups/${lasting}/clerk.md.bak`)).toContain('Mine');
});
