import { once } from 'node:events';
import { get } from 'node:http';
import { Writable } from 'node:stream';
import { expect, it, onTestFinished } from 'vitest';
import { deployAgent, startTestServer } from '../../testing/index.ts';
import { PacedWriter } from './paced-writer.ts';

it('gives a slow reader everything in order, and holds little of it encoded', async () => {
  const received = [];
  let mostHeld = 0;
  const output = new Writable({
    write(chunk, _encoding, done) {
      received.push(chunk);
      mostHeld = Math.max(mostHeld, output.writableLength);
      setImmediate(done);
    },
  });
  const items = Array.from({ length: 200 }, (_, n) => `${n}${'😀'.repeat(n % 50 ? 500 : 300_000)}`);
  const writer = new PacedWriter(output, String, 60_000);
  for (const item of items) writer.write(item);
  writer.end('end');

  await once(output, 'finish');
  expect(Buffer.concat(received).toString() === `${items.join('')}end`).toBe(true);
  expect(mostHeld).toBeLessThan(300_000);
});

it('cuts off a reader that falls ever further behind', () => {
  const output = new Writable({ write() {} });
  const writer = new PacedWriter(output, String, 60_000);
  for (let count = 0; count < 300_000; count++) writer.write('change');
  expect(output.destroyed).toBe(true);
});

it('cuts off a client that has stopped reading, which can then fetch the whole answer', async () => {
  const server = await startTestServer({ AGENTS_STREAM_STALL_MS: '200' });
  onTestFinished(server.close);
  // More than the sockets at both ends can hold.
  const text = Array(16).fill('word '.repeat(200_000));
  const agent = await deployAgent(server, { model: [{ text }] });
  await (await agent.send('Go on')).body.cancel();
  const read = (to) => server.request('GET', `/manage/tenants/default/projects/${agent.projectId}/${to}`);
  const status = async () => (await read('conversations')).body.data.conversations[0].status;
  await expect.poll(status, { timeout: 30_000 }).toBe('completed');

  const path = `/run/v1/conversations/${agent.conversationId}/stream?afterIdx=0`;
  const headers = { authorization: `Bearer ${agent.key}` };
  const [stalled] = await once(get(server.url + path, { headers }), 'response');
  await new Promise((resolve) => setTimeout(resolve, 2000));
  await expect(stalled.toArray()).rejects.toThrow('aborted');

  const patient = await startTestServer({ DATABASE_URL: server.databaseUrl });
  onTestFinished(patient.close);
  const replay = await (await fetch(patient.url + path, { headers })).text();
  expect(replay.length).toBeGreaterThan(16_000_000);
  expect(replay.slice(-14)).toBe('data: [DONE]\n\n');
});
