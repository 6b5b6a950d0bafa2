import { expect, it } from 'vitest';
import { formatCost, formatDuration } from './figures.ts';

it('keeps small costs readable, and does not call an unknown one free', () => {
  expect([0, 0.000_423, 0.05, 1234.5].map(formatCost)).toEqual(['–', '$0.00042', '$0.05', '$1,234.50']);
});

it('gives a duration in the unit that suits it', () => {
  const durations = [0, 24.4, 999.7, 12_340, 90_000, 7_200_000];
  expect(durations.map(formatDuration)).toEqual(['<1 ms', '24 ms', '1 s', '12.3 s', '1.5 min', '2 h']);
});
