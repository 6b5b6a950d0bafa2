import { expect, it } from 'vitest';
import { describeTiming, fromCron, toCron } from './frequency.ts';

it.each([
  ['*/10 * * * *', 'Every 10 minutes'],
  ['5 * * * *', 'Every hour, at minute 5'],
  ['30 2 * * *', 'Every day at 02:30 (UTC)'],
  ['0 9 * * 1-5', 'Every weekday at 09:00 (UTC)'],
  ['0 17 * * 0', 'Every Sunday at 17:00 (UTC)'],
  ['0 8 15 * *', 'On day 15 of each month at 08:00 (UTC)'],
])('puts %s in words, and writes it back the same', (cronExpression, words) => {
  expect(describeTiming({ cronExpression })).toBe(words);
  const frequency = fromCron(cronExpression);
  expect(frequency && toCron(frequency)).toBe(cronExpression);
});

it.each(['*/7 * * * *', '0 9 31 * *', '0 9 * * 1,3', '0 25 * * *', '@daily'])(
  'leaves %s as it is',
  (cron) => {
    expect(fromCron(cron)).toBeUndefined();
  },
);
