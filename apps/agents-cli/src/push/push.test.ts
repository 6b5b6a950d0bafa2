import { startTestServer } from '@tandem/agents-api/testing';
import { afterAll, expect, it } from 'vitest';
import { Folder } from '../testing/cli.ts';
import { configSource, projectSource } from '../testing/projects.ts';

const server = await startTestServer();
afterAll(() => server.close());

const configFor = (tenantId, apiKey = server.ownerToken) =>
  configSource({ tenantId, agentsApi: { url: server.url, apiKey } });
const stored = (tenantId, id = 'shop') =>
  server.request('GET', `/manage/tenants/${tenantId}/project-full/${id}`);

it("pushes with the local server's owner token, and lists the agents", async () => {
  const url = server.url.replace('http://127.0.0.1', 'localhost');
  const folder = new Folder({
    'inkeep.config.ts': configSource({ tenantId: 'local', agentsApi: { url } }),
    'index.ts': projectSource(),
    'agents/.keep': '',
  });
  const options = { cwd: 'agents', env: { INKEEP_DATA_DIR: server.dataDirectory } };
  expect(await folder.run(['push'], options)).toEqual({
    status: 0,
    stdout: `Pushed shop to http://${url}, tenant local (1 agent, 1 sub-agent, 0 tools)\nhttp://${url}/local/projects/shop/agents\n`,
    stderr: '',
  });
  expect((await folder.run(['list-agent', '--project', 'shop'], options)).stdout).toBe(
    'support\tSupport\tclerk\n',
  );
  expect(await folder.run(['list-agent', '--project', 'gone'], options)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('gone'),
  });
});

it('acts on --project, --tag, --tenant-id and --agents-api-url', async () => {
  const folder = new Folder({
    'inkeep.config.ts': configSource({ tenantId: 'plain', agentsApi: { url: `${server.url}/wrong` } }),
    'live.__inkeep.config.ts__': configFor('tagged'),
    'shop/index.ts': projectSource({ fields: 'description: process.env.INKEEP_TENANT_ID' }),
  });
  await folder.run(['push', '--project', 'shop', '--tag', 'live']);
  expect((await stored('tagged')).body.data.description).toBe('tagged');

  const flags = ['--tenant-id', 'flagged', '--agents-api-url', server.url];
  await folder.run(['push', '--project', 'shop', ...flags], { env: { INKEEP_API_KEY: server.ownerToken } });
  expect((await stored('flagged')).body.data.description).toBe('flagged');

  const { stderr } = await folder.run(['push', '--project', 'shop', '--tag', 'stage']);
  expect(stderr).toContain('stage.__inkeep.config.ts__');
});

it('prints warnings even when quiet', async () => {
  const fields = "descripton: 'Typo', statusUpdates: { numEvents: 1 }";
  const folder = new Folder({
    'inkeep.config.ts': configFor('warned'),
    'index.ts': projectSource({ fields }),
  });
  const { status, stdout, stderr } = await folder.run(['push', '--quiet']);
  expect([status, stdout]).toEqual([0, '']);
  expect(stderr).toMatch(/^Warning: descripton: .*Did you mean "description"\?$/m);
  expect(stderr).toMatch(/^Warning: statusUpdates: /m);
});

it('refuses an invalid project with the path of the problem, and leaves the stored one', async () => {
  const folder = new Folder({ 'inkeep.config.ts': configFor('invalid'), 'index.ts': projectSource() });
  await folder.run(['push']);
  const before = await stored('invalid');
  folder.write({ 'index.ts': projectSource({ fields: 'stopWhen: { stepCountIs: 0 }' }) });
  expect(await folder.run(['push'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('stopWhen.stepCountIs'),
  });
  expect((await stored('invalid')).body).toEqual(before.body);
  expect(before.status).toBe(200);
});

it('lets a sub-agent use a skill that only the server has, and refuses one that neither has', async () => {
  const using = (skill) => projectSource().replace("prompt: 'Be brief.'", `skills: () => ['${skill}']`);
  const folder = new Folder({ 'inkeep.config.ts': configFor('skilled'), 'index.ts': projectSource() });
  await folder.run(['push']);
  const body = { name: 'tone', description: 'How to sound.', content: 'Be kind.' };
  await server.request('POST', '/manage/tenants/skilled/projects/shop/skills', body);

  folder.write({ 'index.ts': using('tone') });
  expect(await folder.run(['push'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('only if the server already has it'),
  });
  folder.write({ 'index.ts': using('tones') });
  expect(await folder.run(['push'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('clerk.skills[0]: There is no skill "tones". Did you mean "tone"?'),
  });
  const { agents } = (await stored('skilled')).body.data;
  expect(agents.support.subAgents.clerk.skills).toMatchObject([{ id: 'tone' }]);
});

it('links to the project in the builder, and warns of no setting, when the config names one', async () => {
  const config = configFor('linked').replace('{"', '{"manageUiUrl":"https://builder.example/","');
  const folder = new Folder({ 'inkeep.config.ts': config, 'index.ts': projectSource() });
  expect(await folder.run(['push'])).toMatchObject({
    stdout: expect.stringContaining('\nhttps://builder.example/linked/projects/shop/agents\n'),
    stderr: '',
  });
});

it.each([
  ['no config', {}, 'Run "inkeep init"'],
  ['no tenant', { 'inkeep.config.ts': configFor('') }, 'names no tenant'],
  ['no key', { 'inkeep.config.ts': configFor('a', '') }, 'needs a key. Set INKEEP_API_KEY'],
  ['a wrong key', { 'inkeep.config.ts': configFor('a', 'wrong') }, 'does not accept this key'],
])('says what to do about %s', async (_name, files, advice) => {
  const result = await new Folder({ ...files, 'index.ts': projectSource() }).run(['push']);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(advice) });
});

it('says how to start a server that has stopped', async () => {
  const stopped = await startTestServer();
  await stopped.close();
  const flags = ['--tenant-id', 'a', '--agents-api-url', stopped.url];
  const { stderr } = await new Folder({ 'index.ts': projectSource() }).run(['push', ...flags]);
  expect(stderr).toContain(`Cannot reach the server at ${stopped.url} (ECONNREFUSED). Start it with`);
});

it('names the local server when the config points to another port', async () => {
  const stopped = await startTestServer();
  await stopped.close();
  const flags = ['--tenant-id', 'a', '--agents-api-url', stopped.url];
  const env = { INKEEP_DATA_DIR: server.dataDirectory };
  const { stderr } = await new Folder({ 'index.ts': projectSource() }).run(['push', ...flags], { env });
  expect(stderr).toContain(`add --agents-api-url ${server.url}`);
});

it('pushes every project below with --all, each with its own .env, and goes on past failures', async () => {
  const fields = 'description: process.env.LABEL ?? "none"';
  const folder = new Folder({
    'inkeep.config.ts': configFor('all'),
    'index.ts': "throw new Error('This starts a server, and must not run.');",
    'a/index.ts': projectSource({ id: 'a', fields }),
    'a/.env': 'LABEL=first',
    'a/tools/index.ts': "export * from 'node:os';",
    'broken/index.ts': projectSource({ preamble: 'const = 1;' }),
    'c/index.ts': projectSource({ id: 'c', fields, preamble: "console.log('Loading c');" }),
    'copy/index.ts': projectSource({ id: 'c' }),
    'node_modules/d/index.ts': projectSource({ id: 'd' }),
  });
  const { status, stdout, stderr } = await folder.run(['push', '--all']);
  expect(status).toBe(1);
  expect(stdout).toContain('Loading c');
  expect(stderr).toContain('broken/index.ts:2');
  expect(stderr).toContain('2 of 4 projects failed: broken, copy');
  const { body } = await server.request('GET', '/manage/tenants/all/projects');
  expect(body.data.map(({ id, description }) => `${id} ${description}`).sort()).toEqual([
    'a first',
    'c none',
  ]);
});
