import { startTestServer } from '@tandem/agents-api/testing';
import { afterAll, expect, it } from 'vitest';
import { Shop } from '../sync/test-shop.ts';

const server = await startTestServer();
afterAll(() => server.close());

it('lists and copies templates, its own or from a folder, and replaces no file', async () => {
  const shop = new Shop(server, { 'mine/template-mcps/wiki/server.ts': '// Wiki' });
  expect((await shop.succeed('add', '--list')).stdout).toContain('starter\tproject\n');
  await shop.succeed('add', '--project', 'starter', '--target-path', 'apps');
  await shop.succeed('push', '--project', 'apps/starter');
  expect(await shop.fail('add', 'starter', '--target-path', 'apps')).toContain('index.ts');
  expect(await shop.fail('add', '../starter')).toContain('Choose from: ');

  expect(await shop.fail('add', '--mcp', 'wiki')).toContain('--local-prefix');
  await shop.succeed('add', '--mcp', 'wiki', '--local-prefix', 'mine');
  expect(shop.read('wiki/server.ts')).toBe('// Wiki');
});

it("writes components' render code, but not over other code", async () => {
  const shop = new Shop(server, {});
  const card = { id: 'card', name: '../order card', render: { component: 'export default () => <b />;' } };
  await shop.store({ id: 'shop', name: 'Shop', dataComponents: { card } });
  const file = 'apps/agents-ui/src/ui/OrderCard.tsx';
  await shop.succeed('add', '--ui');
  expect(shop.read(file)).toBe('export default () => <b />;\n');

  shop.write({ [file]: '// Mine' });
  expect(await shop.fail('add', '--ui', 'card')).toContain('Other code is in');
  expect(shop.read(file)).toBe('// Mine');
});
