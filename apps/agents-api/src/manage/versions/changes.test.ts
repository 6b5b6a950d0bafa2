import { openStores } from '@tandem/agents-core/db';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { startTestServer, type TestServer } from '../../testing/index.ts';
import { emptyTenant } from '../test-tenant.ts';
import { openShop } from './test-shop.ts';

let server: TestServer;
beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

/** It looks unprompted only once an hour, so whatever arrives was announced. */
async function startReplica(keepAliveMs = 3_600_000) {
  const replica = await startTestServer({
    DATABASE_URL: server.databaseUrl,
    AGENTS_STREAM_KEEP_ALIVE_MS: String(keepAliveMs),
  });
  onTestFinished(() => replica.close());
  return replica;
}

async function follow({ url, ownerToken }: TestServer, tenantId: string) {
  const response = await fetch(`${url}/manage/tenants/${tenantId}/projects/shop/changes`, {
    headers: { authorization: `Bearer ${ownerToken}` },
  });
  let text = '';
  const ended = (async () => {
    for await (const chunk of response.body ?? []) text += Buffer.from(chunk).toString();
  })();
  const events = () => [...text.matchAll(/^data: (.*)\n\n/gm)].map(([, json = '']) => JSON.parse(json));
  const first = async (count: number) => {
    await vi.waitFor(() => expect(events().length).toBeGreaterThanOrEqual(count), {
      timeout: 15_000,
      interval: 10,
    });
    return events();
  };
  return { first, ended, text: () => text };
}

describe('the change feed', () => {
  it('opens with the heads, then gives every write to any replica, in order', async () => {
    const shop = await openShop(server);
    await shop.editRouter({ prompt: 'Before' }, 'main', { 'x-inkeep-client-id': 'earlier' });
    await shop.branch('draft');
    const { hash } = await shop.head();
    const feed = await follow(await startReplica(), shop.tenantId);
    expect(await feed.first(2)).toEqual(
      ['main', 'draft'].map((ref) => ({ ref, hash, source: 'api', author: 'owner' })),
    );

    await (await openShop(server)).editRouter({ prompt: 'In another tenant' });
    await Promise.all(
      ['a', 'b', 'c', 'd'].map((id) => shop.editRouter({ prompt: id }, 'main', { 'x-inkeep-client-id': id })),
    );
    const writes = (await feed.first(6)).slice(2);
    const history: { hash: string }[] = (await shop.request('GET', '/versions?limit=4')).body.data;
    expect(writes.map((event) => event.hash)).toEqual(history.map((version) => version.hash).reverse());
    expect(writes.map(({ clientId }) => clientId).sort()).toEqual(['a', 'b', 'c', 'd']);

    await shop.request('DELETE', '/branches/draft');
    expect((await feed.first(7))[6]).toEqual({ ref: 'draft', hash: null });
  });

  it('misses nothing when its connection to the database drops', async () => {
    const shop = await openShop(server);
    const feed = await follow(await startReplica(), shop.tenantId);
    await feed.first(1);
    const stores = await openStores({ manageUrl: server.databaseUrl, runtimeUrl: server.databaseUrl });
    onTestFinished(() => stores.close());

    // A change that nobody announces stands for one that was announced while the connection was down.
    await stores.manage.$client`insert into manage.branches (tenant_id, project_id, name, hash)
      values (${shop.tenantId}, 'shop', 'unheard', ${(await shop.head()).hash})`;
    const dropped = await stores.manage.$client`select pg_terminate_backend(pid) from pg_stat_activity
      where datname = current_database() and query like 'listen %'`;
    expect(dropped.length).toBeGreaterThan(0);
    expect((await feed.first(2))[1]).toMatchObject({ ref: 'unheard' });

    await shop.editRouter({ prompt: 'After' });
    expect((await feed.first(3))[2]).toMatchObject({ hash: (await shop.head()).hash });
  });

  it('tells present and later listeners how live sync is doing, even before the first push', async () => {
    const { tenantId, request } = emptyTenant(server);
    const replica = await startReplica();
    const present = await follow(replica, tenantId);
    const sync = { state: 'paused', message: 'index.ts:3 does not parse. '.repeat(500) };
    await request('PUT', '/projects/shop/sync-status', sync);
    expect(await present.first(1)).toMatchObject([{ sync }]);
    expect(await (await follow(replica, tenantId)).first(1)).toMatchObject([{ sync }]);

    await request('PUT', '/projects/shop/sync-status', { state: 'live' });
    expect((await present.first(2))[1]).toEqual({ sync: { state: 'live', updatedAt: expect.any(String) } });
  });

  it('keeps a quiet connection alive, and ends it cleanly at shutdown', async () => {
    const replica = await startReplica(20);
    const feed = await follow(replica, emptyTenant(server).tenantId);
    await vi.waitFor(() => expect(feed.text()).toContain(': keep-alive'), { timeout: 15_000 });
    await replica.close();
    await feed.ended;
    expect(feed.text()).not.toContain('data:');
  });
});
