import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { createTestDatabase } from '@tandem/agents-core/testing';
import { expect, it, vi } from 'vitest';
import { Folder } from '../testing/cli.ts';

/** Signs in as the builder does, and gives a way to call the API on that session. */
async function follow(link) {
  const { origin, hash } = new URL(link);
  const body = JSON.stringify({ token: hash.slice('#token='.length) });
  const { headers } = await fetch(`${origin}/api/auth/session`, { method: 'POST', body });
  const cookie = headers.get('set-cookie').split(';')[0];
  return async (path, payload?) => {
    const init = { method: payload ? 'POST' : 'GET', body: JSON.stringify(payload), headers: { cookie } };
    return (await fetch(origin + path, init)).json();
  };
}

it("opens the builder signed in under dev, and shows a component's source", async () => {
  const folder = new Folder();
  await folder.run(['init']);
  const BROWSER = join(folder.home, 'browser');
  folder.write({ '../browser': '#!/bin/sh\nprintf %s "$1" > "$HOME/opened"' });
  chmodSync(BROWSER, 0o755);
  const env = { DATABASE_URL: await createTestDatabase(), BROWSER };
  const link = await folder
    .start(['dev', '--port', '0', '--open-browser'], { env })
    .waitFor(/Builder: +(\S+)\n/);
  expect(new URL(link).pathname).toBe('/default/projects/starter/agents');
  await vi.waitFor(() => expect(folder.read('../opened')).toBe(link), 10_000);

  const request = await follow(link);
  const path = '/manage/tenants/default/projects/starter/source';
  const component = { kind: 'subAgent', id: 'budgeter', agentId: 'trip-planner' };
  expect((await request(path, component)).data.source).toContain('subAgent({');
  expect((await request(path, { ...component, id: 'nobody' })).status).toBe(404);
  const unsaved = { kind: 'project', id: 'starter', definition: { name: 'Unsaved' } };
  expect((await request(path, unsaved)).data).toEqual({
    path: 'index.ts',
    source: expect.stringContaining("'Unsaved'"),
  });
});

it('prints a link without the owner token under serve, and offers templates that can be created', async () => {
  const folder = new Folder();
  const serve = folder.start(['serve', '--port', '0'], { env: { DATABASE_URL: await createTestDatabase() } });
  const request = await follow(await serve.waitFor(/Builder .*: (\S+)\n/));
  expect(serve.output.stdout).not.toContain(folder.read('../.inkeep/data/owner-token').trim());

  const { projects, hookRecipes } = (await request('/manage/templates')).data;
  expect(hookRecipes.find(({ id }) => id === 'policy-document')).toMatchObject({
    hookPoint: 'before-delegation',
    settings: { onError: 'abort' },
    executeCode: expect.stringContaining('refund-policy'),
  });
  const { definition } = projects.find(({ id }) => id === 'starter');
  expect((await request('/manage/tenants/default/project-full', { ...definition, id: 'mine' })).data.id).toBe(
    'mine',
  );
});
