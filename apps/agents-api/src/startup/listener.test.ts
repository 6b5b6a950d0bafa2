import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { connect } from 'node:net';
import { expect, it, onTestFinished, vi } from 'vitest';
import { listen } from './listener.ts';

it('asks clients to come back until it has something to serve', async () => {
  const listener = await listen('127.0.0.1', 0);
  expect((await fetch(listener.url)).status).toBe(503);
  await listener.close();
});

it('answers until it has drained, and then lets a response finish', async () => {
  const listener = await listen('127.0.0.1', 0);
  let stream: ServerResponse;
  listener.serve((request, response) => {
    if (request.url === '/ready') return void response.end();
    stream = response;
    response.write('begun, ');
  });
  const response = await fetch(listener.url);

  await listener.close(async () => {
    expect((await fetch(`${listener.url}/ready`)).headers.get('connection')).toBe('close');
    setTimeout(() => stream.end('finished'), 50);
  });
  expect(await response.text()).toBe('begun, finished');
  await expect(fetch(listener.url)).rejects.toThrow();
});

it('closes without waiting for a connection that never sent a request', async () => {
  const listener = await listen('127.0.0.1', 0);
  const unused = connect(Number(new URL(listener.url).port), '127.0.0.1').resume();
  const ended = once(unused, 'close');
  await once(unused, 'connect');
  // Connections are accepted in order, so after this answer the server has the unused one.
  expect((await fetch(listener.url)).status).toBe(503);

  // The deadline for responses never comes.
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  await listener.close();
  expect(await ended).toEqual([false]);
});
