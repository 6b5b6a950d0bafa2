import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { createTestDatabase } from '@tandem/agents-core/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { deployAgent, startTestServer } from '../testing/index.ts';

/** A way to the database that a test can close, and open again. */
async function relayTo(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const target = Number(url.port);
  const sockets = new Set<ReturnType<typeof connect>>();
  const relay = createServer((client) => {
    const database = connect(target, '127.0.0.1');
    for (const socket of [client, database]) sockets.add(socket.on('error', () => {}));
    client.pipe(database).pipe(client);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  url.port = relay.address().port;
  return {
    url: url.href,
    open: () => once(relay.listen(Number(url.port), '127.0.0.1'), 'listening'),
    close() {
      relay.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

it('answers 503 while the database is away, and carries on when it is back', async () => {
  const relay = await relayTo(await createTestDatabase());
  const server = await startTestServer({ DATABASE_URL: relay.url });
  onTestFinished(() => server.close().finally(relay.close));
  const agent = await deployAgent(server, { model: ['Back.'] });

  relay.close();
  const chat = await agent.say('Hi');
  const list = await server.request('GET', '/manage/tenants/default/projects');
  const push = await server.request(
    'PUT',
    `/manage/tenants/default/project-full/${agent.projectId}`,
    agent.definition,
  );
  expect([chat, list, push].map(({ status, headers }) => [status, headers.get('retry-after')])).toEqual(
    Array(3).fill([503, '1']),
  );
  expect(chat.error.detail).toBe('The database does not answer. Send the request again.');

  await relay.open();
  await vi.waitFor(async () => expect((await agent.say('Hi')).text).toBe('Back.'), { timeout: 20_000 });
});
