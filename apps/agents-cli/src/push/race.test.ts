import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { startTestServer } from '@tandem/agents-api/testing';
import { afterAll, expect, it, onTestFinished } from 'vitest';
import { PROMPT, Shop } from '../sync/test-shop.ts';

const server = await startTestServer();
afterAll(() => server.close());

/** The server, behind a proxy that lets `interrupt` run just before the first write gets through. */
async function interruptedServer(interrupt) {
  let interrupted: Promise<void> | undefined;
  const proxy = createServer(async (incoming, outgoing) => {
    const { method, headers, url } = incoming;
    if (method === 'PUT') {
      interrupted ??= interrupt();
      await interrupted;
    }
    incoming.pipe(
      request(server.url + url, { method, headers }, (answer) =>
        answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
      ),
    );
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  onTestFinished(() => void proxy.close());
  return ['--agents-api-url', `http://127.0.0.1:${proxy.address().port}`];
}

it('merges again when another writer gets in between its read and its write', async () => {
  const shop = await Shop.pushed(server);
  shop.replace('Be brief.', 'Be kind.');
  await shop.succeed('push', ...(await interruptedServer(() => shop.build(['name'], 'Store'))));
  expect(await shop.stored()).toMatchObject({ name: 'Store' });
  expect(await shop.stored()).toHaveProperty(PROMPT, 'Be kind.');

  shop.replace('Be kind.', 'Be quick.');
  expect(
    await shop.fail('push', ...(await interruptedServer(() => shop.build(PROMPT, 'Be slow.')))),
  ).toContain('1 conflict');
  expect(await shop.stored()).toHaveProperty(PROMPT, 'Be slow.');
});
