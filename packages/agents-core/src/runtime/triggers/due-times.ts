import { Cron } from 'croner';
import { messageOf, type ScheduledTriggerDefinition } from '../../definition/index.ts';

export type Timing = Pick<ScheduledTriggerDefinition, 'cronExpression' | 'cronTimezone' | 'runAt'>;

/** Gives the first due time after a moment, in milliseconds, or `Infinity` if there is none. */
export type Timetable = (after: number) => number;

/** Throws if the cron expression cannot be read. */
export function timetableOf({ cronExpression, cronTimezone = 'UTC', runAt = '' }: Timing): Timetable {
  if (cronExpression === undefined) {
    const time = Date.parse(runAt);
    return (after) => (time > after ? time : Infinity);
  }
  // Croner would take it for a date.
  if (cronExpression.includes(':')) throw new Error('It has a colon.');
  const cron = new Cron(cronExpression.trim(), {
    timezone: cronTimezone,
    mode: '5-or-6-parts',
    sloppyRanges: true,
  });
  return (after) => cron.nextRun(new Date(after))?.getTime() ?? Infinity;
}

export function findCronProblem(cronExpression: string): string | undefined {
  try {
    return timetableOf({ cronExpression })(Date.now()) === Infinity
      ? 'No date fits this cron expression.'
      : undefined;
  } catch (error) {
    const reason = messageOf(error).replace(/^CronPattern: |\.$/g, '');
    return `This is not a cron expression such as "0 9 * * 1-5" (${reason}).`;
  }
}

export function dueTimesAfter(next: Timetable, after: number, count: number): number[] {
  const times: number[] = [];
  for (let time = next(after); time < Infinity && times.length < count; time = next(time)) times.push(time);
  return times;
}

/** The last due time in (after, until]. It looks back in growing steps, so a long gap is not walked through. */
export function lastDueTime(next: Timetable, after: number, until: number): number | undefined {
  if (next(after) > until) return undefined;
  let span = 1000;
  while (next(until - span) > until) span *= 2;
  let last = next(until - span);
  for (let time = next(last); time <= until; time = next(time)) last = time;
  return last;
}
