import { describe, expect, it } from 'vitest';
import { dueTimesAfter, findCronProblem, lastDueTime, timetableOf } from './due-times.ts';

const NEW_YORK = 'America/New_York';
const MINUTE = 60_000;

function times(cronExpression: string, cronTimezone: string, from: string, count: number) {
  const found = dueTimesAfter(timetableOf({ cronExpression, cronTimezone }), Date.parse(from), count);
  return found.map((time) => new Date(time).toISOString().slice(5, 16));
}

describe('on the days when clocks change', () => {
  it('a time that the clock skips comes once, as it jumps', () => {
    expect(times('30 2 * * *', NEW_YORK, '2026-03-07T00:00Z', 3)).toEqual([
      '03-07T07:30',
      '03-08T07:00',
      '03-09T06:30',
    ]);
  });

  it('a time that the clock repeats comes once', () => {
    expect(times('30 1 * * *', NEW_YORK, '2026-11-01T00:00Z', 2)).toEqual(['11-01T05:30', '11-02T06:30']);
    expect(times('30 2 * * *', 'Europe/Berlin', '2026-10-25T00:00Z', 2)).toEqual([
      '10-25T00:30',
      '10-26T01:30',
    ]);
  });

  it('a server that starts in the repeated hour does not run that time again', () => {
    expect(times('30 1 * * *', NEW_YORK, '2026-11-01T06:10Z', 1)).toEqual(['11-02T06:30']);
  });

  it.each([
    ['*/30 * * * *', 30, NEW_YORK, '2026-03-08T04:00Z'],
    ['*/30 * * * *', 30, NEW_YORK, '2026-11-01T03:00Z'],
    ['0,30 * * * *', 30, 'Europe/Berlin', '2026-10-24T22:00Z'],
    ['0 * * * *', 60, NEW_YORK, '2026-03-08T04:00Z'],
    ['0 * * * *', 60, NEW_YORK, '2026-11-01T03:00Z'],
    ['0/15 * * * *', 15, 'Australia/Lord_Howe', '2026-04-04T13:00Z'],
  ])('%s keeps its pace of %i minutes in %s from %s', (cronExpression, minutes, cronTimezone, from) => {
    const start = Date.parse(from);
    const expected = Array.from({ length: 16 }, (_, index) => start + (index + 1) * minutes * MINUTE);
    expect(dueTimesAfter(timetableOf({ cronExpression, cronTimezone }), start, 16)).toEqual(expected);
  });

  it.each(['2026-03-08', '2026-11-01'])('a check every few minutes on %s finds each time once', (day) => {
    for (const cronExpression of ['30 1 * * *', '30 2 * * *', '*/30 * * * *']) {
      const next = timetableOf({ cronExpression, cronTimezone: NEW_YORK });
      const start = Date.parse(day);
      const end = start + 700 * MINUTE;
      const found: number[] = [];
      for (let now = start; now <= end; now += 7 * MINUTE) {
        const due = lastDueTime(next, found.at(-1) ?? start, now);
        if (due) found.push(due);
      }
      expect(found).toEqual(dueTimesAfter(next, start, 30).filter((time) => time <= end));
    }
  });
});

describe('after downtime', () => {
  it.each([
    [{ cronExpression: '* * * * *' }, '2026-06-03T10:17Z'],
    [{ cronExpression: '0 9 1 * *', cronTimezone: 'Asia/Kolkata' }, '2026-06-01T03:30Z'],
    [{ runAt: '2025-02-01T09:00:00+01:00' }, '2025-02-01T08:00Z'],
    [{ runAt: '2024-02-01T09:00:00Z' }, undefined],
    [{ runAt: '2027-02-01T09:00:00Z' }, undefined],
  ])('only the last missed time of %j is due', (timing, expected) => {
    const due = lastDueTime(
      timetableOf(timing),
      Date.parse('2025-01-01'),
      Date.parse('2026-06-03T10:17:30Z'),
    );
    expect(due).toBe(expected && Date.parse(expected));
  });
});

it('tells what is wrong with a cron expression', () => {
  for (const good of ['0 9 * * MON-FRI', ' @daily ', '*/5 * * * * *', '0 0 29 2 *'])
    expect(findCronProblem(good)).toBeUndefined();
  expect(findCronProblem('61 * * * *')).toContain('minute: 61');
  expect(findCronProblem('0 0 30 2 *')).toContain('No date fits');
  for (const bad of ['daily', '2031-01-01T00:00:00', '0 0 0 1 1 * 2031', ' '])
    expect(findCronProblem(bad)).toContain('not a cron expression');
});
