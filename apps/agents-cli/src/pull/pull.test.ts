import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { startTestServer } from '@tandem/agents-api/testing';
import { completeProject } from '@tandem/agents-core/testing';
import { afterAll, expect, it } from 'vitest';
import { CLERK, PROMPT, Shop } from '../sync/test-shop.ts';
import { projectSource } from '../testing/projects.ts';

const server = await startTestServer();
afterAll(() => server.close());

const withPrompt = (code, preamble) => projectSource({ preamble }).replace("'Be brief.'", code);
const backedUp = (shop, { stderr }, name) => shop.read(join(/are in (.*)/.exec(stderr)[1], `${name}.bak`));

it('writes a new project in the usual layout, and a push of it drops no field or flag', async () => {
  const shop = new Shop(server, {});
  await shop.store(completeProject());
  const head = await shop.head();
  await shop.succeed('pull', '--project', 'shop');
  expect(Object.keys(shop.files())).toEqual(
    expect.arrayContaining(
      [
        'index.ts',
        'agents/support.ts',
        'agents/sub-agents/router.ts',
        'tools/orders.ts',
        'skills/returns/SKILL.md',
        'environments/index.ts',
      ].map((name) => `shop/${name}`),
    ),
  );
  expect(shop.read('shop/data-components/order-card.ts')).toContain('z.object(');
  await shop.succeed('push', '--project', 'shop', '--force');
  expect(await shop.head()).toEqual(head);
});

it('edits one property of an inline component, and shows that first in a dry run', async () => {
  const shop = await Shop.pushed(server);
  await shop.build(['agents', 'support', 'name'], 'Help');
  expect((await shop.succeed('pull', '--dry-run')).stdout).toMatch(/^ {2}\+ .*name: 'Help'/m);
  expect(shop.read('index.ts')).toBe(projectSource());
  await shop.succeed('pull');
  expect(shop.read('index.ts')).toBe(projectSource().replace("'Support'", "'Help'"));
});

it('follows a constant to its literal, and treats computed text as a conflict at its line', async () => {
  const source = withPrompt("['Be', 'brief.'].join(' ')", "const NAME = 'Clerk';").replace(
    "name: 'Clerk'",
    'name: NAME',
  );
  const shop = await Shop.pushed(server, { 'index.ts': source });
  await shop.build([...CLERK, 'name'], 'Teller');
  await shop.build(PROMPT, 'Be kind.');
  expect(await shop.fail('pull')).toMatch(/Be brief\. +\| Be kind\.\n +index\.ts:3: /);
  expect(shop.read('index.ts')).toBe(source);

  const other = shop.clone();
  const renamed = source.replace("'Clerk'", "'Teller'");
  await shop.succeed('pull', '--conflict-strategy', 'ours');
  expect(shop.read('index.ts')).toBe(renamed);
  await other.succeed('pull', '--conflict-strategy', 'theirs');
  expect(other.read('index.ts')).toBe(renamed.replace("['Be', 'brief.'].join(' ')", "'Be kind.'"));
});

it("carries a function's own text to another folder, types and comments included", async () => {
  const code = 'async ({ id }: { id: string }) => /* as it came */ id';
  const tools = `functionTool({ name: 'echo', description: 'Echoes.', inputSchema: { type: 'object' }, execute: ${code} })`;
  const shop = await Shop.pushed(server, { 'index.ts': projectSource({ tools }) });
  expect((await shop.succeed('pull')).stdout).toBe('Up to date: shop\n');
  const other = new Shop(server, {}, shop.tenantId);
  await other.succeed('pull');
  expect(other.read('shop/tools/echo.ts')).toContain(code);
});

it('removes a deleted component, and its file only if nothing else is in it', async () => {
  const tool = (id) =>
    `import { mcpTool } from '@tandem/agents-sdk';\nexport const ${id} = mcpTool({ id: '${id}', name: '${id}', serverUrl: 'https://a.example' });\n`;
  const shop = await Shop.pushed(server, {
    'index.ts': projectSource({
      preamble: "import { wiki } from './wiki';\nimport { crm } from './crm';",
      tools: 'wiki, crm',
    }),
    'wiki.ts': tool('wiki'),
    'crm.ts': `${tool('crm')}export const region = 'north';\n`,
  });
  await shop.build([...CLERK, 'canUse'], undefined);
  await shop.build(['tools'], undefined);
  await shop.succeed('pull');
  expect(shop.files()).not.toHaveProperty(['wiki.ts']);
  expect(shop.read('crm.ts').trim()).toBe("export const region = 'north';");
  expect(shop.read('index.ts')).not.toMatch(/wiki|crm/);
});

it('writes nothing, and says where, if the edited source would not give the merged definition', async () => {
  const source = projectSource({ fields: 'description: Math.random().toString()' });
  const shop = await Shop.pushed(server, { 'index.ts': source });
  const before = shop.files();
  await shop.build(PROMPT, 'Be kind.');
  expect(await shop.fail('pull')).toContain('description');
  expect(shop.files()).toEqual(before);
});

it('backs up and regenerates a file that does not parse, and with --force all of them', async () => {
  const shop = await Shop.pushed(server);
  const broken = `${projectSource()}const half = `;
  shop.write({ 'index.ts': broken });
  await shop.build(PROMPT, 'Be kind.');
  expect(backedUp(shop, await shop.succeed('pull'), 'index.ts')).toBe(broken);
  await shop.succeed('diff');

  const typed = `${shop.read('index.ts')}throw new Error('A stale fragment');\n`;
  shop.write({ 'index.ts': typed });
  expect(await shop.fail('pull')).toContain('A stale fragment');
  expect(backedUp(shop, await shop.succeed('pull', '--force'), 'index.ts')).toBe(typed);
  await shop.succeed('diff');
});

it('skips an incomplete agent with its reason, and no later push deletes it or its function', async () => {
  const shop = await Shop.pushed(server);
  const stored = await shop.stored();
  const draft = {
    id: 'draft',
    name: 'Draft',
    functionTools: { add: { id: 'add', name: 'add', functionId: 'add' } },
  };
  const functions = { add: { id: 'add', executeCode: '() => 1' } };
  await shop.store({ ...stored, functions, agents: { ...stored.agents, draft } });
  expect((await shop.succeed('pull')).stderr).toContain('Skipped the agent "draft". It has no sub-agents.');

  shop.replace('Be brief.', 'Be kind.');
  expect((await shop.succeed('push')).stderr).not.toContain('would');
  shop.replace('Be kind.', 'Be quick.');
  await shop.clone().succeed('push');
  expect(await shop.stored()).toMatchObject({ functions, agents: { draft } });
});

it("writes the server's text as data, to the last dollar sign and line end", async () => {
  const shop = await Shop.pushed(server);
  const prompt = `{{$env.HOME}} $& $1 \${process.exit(3)} \`a\` \\n */ \u2028 '\r\nNext line\n`;
  await shop.build(PROMPT, prompt);
  await shop.build(['models', 'base', 'providerOptions'], JSON.parse('{"__proto__":{"a":1}}'));
  await shop.succeed('pull');
  await shop.succeed('diff');
  expect(await shop.stored()).toHaveProperty(PROMPT, prompt);
});

it('does not write through a link that leads out of the project', async () => {
  const shop = await Shop.pushed(server);
  const outside = join(shop.home, 'outside');
  mkdirSync(outside);
  symlinkSync(outside, join(shop.path, 'skills'));
  await shop.build(['skills', 'tone'], {
    files: [{ filePath: 'SKILL.md', content: '---\nname: tone\ndescription: Tone.\n---\n' }],
  });
  expect(await shop.fail('pull')).toContain('skills');
  expect([readdirSync(outside), shop.read('index.ts')]).toEqual([[], projectSource()]);
});
