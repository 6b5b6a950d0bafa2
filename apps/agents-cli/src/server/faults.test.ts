import { expect, it } from 'vitest';
import { runFaults } from '../testing/faults/fault-run.ts';

it('loses and repeats nothing while replicas are killed and Postgres is restarted', async () => {
  const { counts, violations } = await runFaults({ seed: 1, turns: 72, turnsPerFault: 12 });

  expect(violations).toEqual([]);
  expect(counts).toMatchObject({ 'replica kills': 2, 'clean Postgres restarts': 1, 'Postgres kills': 1 });
  expect((counts['turns completed'] ?? 0) + (counts['turns interrupted'] ?? 0)).toBe(72);
}, 180_000);
