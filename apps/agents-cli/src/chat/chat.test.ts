import { calls, deployAgent, hookFields, startTestServer } from '@tandem/agents-api/testing';
import { afterAll, expect, it } from 'vitest';
import { Folder } from '../testing/cli.ts';
import { projectSource } from '../testing/projects.ts';
import { readFrames } from './frames.ts';

const server = await startTestServer();
afterAll(() => server.close());

const env = {
  INKEEP_API_KEY: server.ownerToken,
  INKEEP_AGENTS_API_URL: server.url,
  INKEEP_TENANT_ID: 'default',
};

async function pushed(files) {
  const folder = new Folder(files);
  if (!files) await folder.run(['init']);
  expect(await folder.run(['push'], { env })).toMatchObject({ status: 0 });
  return folder;
}

it('streams the answer to stdout, shows the work on stderr, and continues by id', async () => {
  const folder = await pushed();
  const first = await folder.run(['chat', 'What would 4 days in Lisbon cost for 2 people?'], { env });
  expect(first.status).toBe(0);
  expect(first.stdout).toMatch(/^I am mock.*"totalEuros":760.*\n$/s);
  expect(first.stderr).toMatch(
    /concierge delegates to budgeter.*→ estimate_cost \{"city":"Lisbon".*← estimate_cost.*budgeter answers concierge/s,
  );

  const id = /--conversation (\S+)/.exec(first.stderr)[1];
  const input = Buffer.from('\uFEFFHelp me pack\r\nfor 5 nights in the cold\r\n', 'utf16le');
  const second = await folder.run(['chat', '--conversation', id], { env, input });
  expect(second.stderr).toContain('concierge transfers to packer');
  expect(second.stdout).toMatch(/message 2 of our conversation.*warm coat/s);
});

it("needs no more than an agent's own key, and keeps control characters off the terminal", async () => {
  await pushed({ 'index.ts': projectSource({ id: 'keyed' }) });
  const key = await server.createApiKey({ projectId: 'keyed', agentId: 'support' });
  const { stdout } = await new Folder().run(['chat', 'Hi\x1b[2J'], { env: { ...env, INKEEP_API_KEY: key } });
  expect(stdout).toContain('You said: "Hi[2J"');
});

it('sends --header values, which prompts can use', async () => {
  const source = projectSource({ id: 'headed' }).replace('Be brief.', 'Greet {{headers.x-name}}.');
  const folder = await pushed({
    'index.ts': `import { contextConfig, headers } from '@inkeep/agents-core'; import { z } from 'zod';
      const context = contextConfig({ id: 'c', headers: headers({ schema: z.object({ 'x-name': z.string() }) }) });
      ${source.replace('defaultSubAgent:', 'contextConfig: context, defaultSubAgent:')}`,
  });
  expect((await folder.run(['chat', 'Hi', '--header', 'X-Name: guest'], { env })).stdout).toContain(
    'Greet guest.',
  );
  expect(await folder.run(['chat', 'Hi'], { env })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('x-name'),
  });
});

it('fails with the reason when the turn does', async () => {
  const folder = await pushed({
    'index.ts': projectSource({ id: 'keyless' }).replace('mock/', 'anthropic/'),
  });
  const result = await folder.run(['chat', 'Hi'], { env });
  expect(result).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('ANTHROPIC_API_KEY'),
  });
});

it('lists the choices when it cannot tell which project is meant', async () => {
  for (const id of ['one', 'two']) await server.pushProject({ id, name: id }, 'several');
  const { stderr } = await new Folder().run(['chat', 'Hi', '--tenant-id', 'several'], { env });
  expect(stderr).toMatch(/Pass --project with one of: (one, two|two, one)/);
});

it('does not take a cut-off stream for an answer', async () => {
  const frames = readFrames(new Response('data: {"type":"text-delta","delta":"Hal"}\n\n').body);
  expect((await frames.next()).value).toEqual({ type: 'text-delta', delta: 'Hal' });
  await expect(frames.next()).rejects.toThrow('ended before the answer');
});

it('shows what hooks log, change and block, and warns of one that fails open', async () => {
  const agent = await deployAgent(server, {
    model: [calls('refund', { order: 'A7' }), 'Done.'],
    functions: { refund: '() => true' },
    project: hookFields({
      quiet: ['before-args', '() => {}'],
      broken: ['before-args', '() => { console.log("Checking"); throw new Error("No rules."); }'],
      tenant: ['before-args', '({ args }) => ({ action: "proceed", args: { ...args, tenant: 1 } })'],
      gate: ['before-args', '() => ({ action: "block", result: "No." })'],
    }),
  });
  const { stderr } = await new Folder().run(['chat', 'Go'], { env: { ...env, INKEEP_API_KEY: agent.key } });
  expect(stderr).toMatch(
    /broken logs: Checking.*"broken" failed.*No rules.*tenant changes tenant.*gate blocks the call/s,
  );
  expect(stderr).not.toContain('quiet');
});

it('names a call that waits for approval, and carries on when a later command approves it', async () => {
  const agent = await deployAgent(server, {
    model: [calls('refund', { order: 'A7' }), 'Refunded.'],
    functions: { refund: '() => true' },
    subAgents: { main: { canUse: [{ toolId: 'refund', toolPolicies: { '*': { needsApproval: true } } }] } },
  });
  const run = (...args) =>
    new Folder().run(['chat', '--conversation', 'c1', ...args], {
      env: { ...env, INKEEP_API_KEY: agent.key },
    });
  const asked = await run('Refund A7');
  expect(asked.status).toBe(1);
  const [, id] = /- (\S+): refund \{"order":"A7"\}/.exec(asked.stderr);
  expect(await run('--approve', id)).toMatchObject({ status: 0, stdout: 'Refunded.\n' });
});
