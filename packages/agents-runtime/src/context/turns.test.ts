import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { Turns } from './turns.ts';

it('runs so many at once, in order, past failures and without those that gave up', async () => {
  const turns = new Turns(2);
  const started: number[] = [];
  let running = 0;
  let most = 0;
  const controllers = Array.from({ length: 6 }, () => new AbortController());
  const results = controllers.map(({ signal }, index) =>
    turns.run(async () => {
      started.push(index);
      most = Math.max(most, ++running);
      await setImmediate();
      running -= 1;
      if (index < 2) throw new Error('Failed.');
    }, signal),
  );
  controllers[3]?.abort();

  const failed = (await Promise.allSettled(results)).map(({ status }) => status === 'rejected');
  expect(failed).toEqual([true, true, false, true, false, false]);
  expect([started, most]).toEqual([[0, 1, 2, 4, 5], 2]);
  expect(await turns.run(async () => 'free', new AbortController().signal)).toBe('free');
});
