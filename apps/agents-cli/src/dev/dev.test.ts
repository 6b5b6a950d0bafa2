import { exec } from 'node:child_process';
import { renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createTestDatabase } from '@tandem/agents-core/testing';
import { expect, it } from 'vitest';
import { Folder } from '../testing/cli.ts';
import { projectSource } from '../testing/projects.ts';

const PUSHED = /^Pushed /m;

async function startDev(folder, { env, args = [], cwd } = {}) {
  env ??= { DATABASE_URL: await createTestDatabase() };
  const dev = folder.start(['dev', '--port', '0', ...args], { env, cwd });
  return { ...dev, env, url: await dev.waitFor(/Server: +(\S+)\n/) };
}

const curlLineOf = (dev) => dev.waitFor(/^(curl -N .*)\n/m);

/** Pastes the line into a shell, and joins the streamed text. */
async function paste(line) {
  const { stdout } = await promisify(exec)(line, { env: { PATH: process.env.PATH } });
  const frames = [...stdout.matchAll(/^data: (\{.*)$/gm)].map(([, json]) => JSON.parse(json));
  return frames.map(({ delta = '' }) => delta).join('') || stdout;
}

function replaceIn(folder, name, before, after) {
  folder.write({ [name]: folder.read(name).replace(before, after) });
}

it('runs the starter, takes edits, and continues the conversation after a restart', async () => {
  const folder = new Folder();
  await folder.run(['init']);
  const args = ['--message', "What's the cost of 4 days in Lisbon for 2 people?"];
  const dev = await startDev(folder, { args });
  const line = await curlLineOf(dev);
  expect(dev.output.stdout).toContain(folder.path);
  expect(await paste(line)).toMatch(/message 1 .*delegate_to_budgeter.*estimate_cost.*"totalEuros":760/s);

  replaceIn(folder, 'tools/estimate-cost.ts', "'lisbon', 95", "'lisbon', 100");
  await dev.waitFor(PUSHED);
  expect(await paste(line)).toMatch(/message 2 .*"totalEuros":800/s);
  expect(await dev.stop('SIGINT')).toMatchObject({ status: 0, stderr: '' });

  const restarted = await startDev(folder, { args, env: dev.env });
  const sameLine = line.replace(dev.url, restarted.url);
  expect(await curlLineOf(restarted)).toBe(sameLine);
  expect(await paste(sameLine)).toContain('message 3 ');
});

it('keeps a key for the agent alone, privately, and replaces it for a new database', async () => {
  const folder = new Folder({ 'index.ts': projectSource() });
  const dev = await startDev(folder);
  const key = /Bearer ([^']+)/.exec(await curlLineOf(dev))[1];
  const headers = { authorization: `Bearer ${key}` };
  expect((await fetch(`${dev.url}/manage/tenants/default/projects`, { headers })).status).toBeOneOf([
    401, 403,
  ]);
  expect(statSync(join(folder.path, '.inkeep/dev-keys.json')).mode & 0o777).toBe(0o600);
  expect(folder.read('.inkeep/.gitignore')).toBe('*\n');
  await dev.stop();

  const line = await curlLineOf(await startDev(folder));
  expect(line).not.toContain(key);
  expect(await paste(line)).toContain('message 1 ');
});

it('follows atomic saves, new folders, files outside the project, and .env', async () => {
  const source = (from) =>
    projectSource({ preamble: `import { word } from '${from}';` }).replace(
      "'Be brief.'",
      "word + ' {{$env.MOOD}}'",
    );
  const folder = new Folder({ 'app/index.ts': source('../word'), 'word.ts': "export const word = 'one';" });
  const dev = await startDev(folder, { cwd: 'app' });
  const line = await curlLineOf(dev);
  const expectPrompt = (text) =>
    expect.poll(() => paste(line), { timeout: 30_000, interval: 200 }).toContain(`"${text}"`);

  folder.write({ 'word.ts': "export const word = 'two';" });
  await expectPrompt('two');
  folder.write({ 'app/new/deep/word.ts': "export const word = 'three';", draft: source('./new/deep/word') });
  renameSync(join(folder.path, 'draft'), join(folder.path, 'app/index.ts'));
  await expectPrompt('three');
  folder.write({ 'app/new/deep/word.ts': 'export const word = process.env.MOOD ?? "four";' });
  await expectPrompt('four');
  folder.write({ 'app/.env': 'MOOD=glad' });
  await expectPrompt('glad glad');
  folder.write({ 'app/.env': '' });
  await expectPrompt('four');
});

it('outlives a broken start and broken saves, keeping the last good version', async () => {
  const folder = new Folder({ 'index.ts': projectSource({ preamble: 'const = 1;' }) });
  const dev = await startDev(folder);
  await dev.waitFor(/index\.ts:2: /, 'stderr');
  folder.write({ 'index.ts': projectSource() });
  const line = await curlLineOf(dev);

  folder.write({ 'index.ts': projectSource({ preamble: 'process.exit(0);' }) });
  await dev.waitFor(/exited while loading.*last good version/s, 'stderr');
  folder.write({ 'index.ts': projectSource({ preamble: "console.log('Looping'); while (true);" }) });
  await dev.waitFor(/Looping/);
  expect(await paste(line)).toContain('Be brief.');

  folder.write({ 'index.ts': projectSource().replace('Be brief.', 'Be kind.') });
  await dev.waitFor(PUSHED);
  expect(await paste(line)).toContain('Be kind.');
});

it('reports a failure once, so that a log in the project folder does not set it off for ever', async () => {
  const preamble = "console.log('Loading'); throw new Error('No stock');";
  const folder = new Folder({ 'index.ts': projectSource({ preamble }) });
  const dev = await startDev(folder);
  await dev.waitFor(/No stock/, 'stderr');
  await dev.waitFor(/Loading/);
  for (const text of ['one', 'two']) {
    folder.write({ 'log.txt': text });
    await dev.waitFor(/Loading/);
  }
  expect((await dev.stop()).stderr.match(/Save again/g)).toHaveLength(1);
});

it('puts the headers that the agent requires in the curl line', async () => {
  const preamble = `import { contextConfig } from '@inkeep/agents-core';
import { z } from 'zod';
const headers = z.object({
  user_id: z.string(), 'x-plan': z.enum(['free', 'pro']), 'x-seats': z.int(), 'x-trial': z.boolean(),
  'x-email': z.email(), 'x-org': z.uuid(), 'x-site': z.url(), 'x-note': z.string().optional(),
});`;
  const index = projectSource({ preamble }).replace(
    'defaultSubAgent: clerk',
    "$&, contextConfig: contextConfig({ id: 'request', headers })",
  );
  const line = await curlLineOf(await startDev(new Folder({ 'index.ts': index })));
  expect(line).not.toContain('x-note');
  expect(await paste(line)).toContain('message 1 ');
});
