import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { startTestServer } from '@tandem/agents-api/testing';
import { projectSchema, readProject } from '@tandem/agents-core';
import { expect, it, onTestFinished } from 'vitest';
import { z } from 'zod';
import { Folder } from '../testing/cli.ts';
import { configSource } from '../testing/projects.ts';

/** Every key at any depth, and for each the value beneath it. */
const entriesIn = (value) =>
  value && typeof value === 'object'
    ? Object.entries(value).flatMap((entry) => [entry, ...entriesIn(entry[1])])
    : [];

it('reads back every field of a project that imports the @inkeep names', async () => {
  const server = await startTestServer();
  onTestFinished(() => server.close());
  const agentsApi = { url: server.url, apiKey: server.ownerToken };
  const folder = new Folder({ 'inkeep.config.ts': configSource({ tenantId: 'default', agentsApi }) });
  cpSync(new URL('../../fixtures/every-field', import.meta.url), join(folder.path, 'shop'), {
    recursive: true,
  });

  const { status, stderr } = await folder.run(['push', '--project', 'shop']);
  expect(status, stderr).toBe(0);
  expect(stderr).not.toContain('unknown');
  await folder.run(['push', '--project', 'shop', '--json']);
  const sent = readProject(JSON.parse(folder.read('shop/project.json'))).definition;
  const { body } = await server.request('GET', '/manage/tenants/default/project-full/shop');
  const stored = readProject(body.data).definition;

  const fields = entriesIn(z.toJSONSchema(projectSchema, { unrepresentable: 'any' }))
    .filter(([key]) => key === 'properties')
    .flatMap(([, properties]) => Object.keys(properties));
  expect(entriesIn(stored).map(([key]) => key)).toEqual(expect.arrayContaining(fields));

  // A trigger's secret is stored as a hash.
  sent.agents.support.triggers['order-placed'].authentication.headers = [
    { name: 'x-shop-key', valueHash: expect.any(String) },
  ];
  expect(stored).toEqual(sent);
});
