import type { ScheduledTriggerDefinition } from '@tandem/agents-core/definition';

export const DAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
/** Those that divide an hour, so that the gaps are even. */
export const INTERVALS = [5, 10, 15, 20, 30];

/** The cron expressions that have plain words. */
const FORMS = {
  minutes: '*/interval * * * *',
  hourly: 'minute * * * *',
  daily: 'minute hour * * *',
  weekdays: 'minute hour * * 1-5',
  weekly: 'minute hour * * day',
  monthly: 'minute hour date * *',
};

export const DEFAULT_PARTS = { interval: 15, minute: 0, hour: 9, day: 1, date: 1 };

type Part = keyof typeof DEFAULT_PARTS;
export type Frequency = Record<Part, number> & { every: keyof typeof FORMS };

const PART = /[a-z]+/g;

export function toCron(frequency: Frequency): string {
  return FORMS[frequency.every].replace(PART, (part) => String(frequency[part as Part]));
}

/** Undefined for an expression that the form cannot show. */
export function fromCron(cron: string): Frequency | undefined {
  for (const [every, form] of Object.entries(FORMS)) {
    const pattern = form.replaceAll('*', '\\*').replace(PART, '(?<$&>\\d{1,2})');
    const parts = new RegExp(`^${pattern}$`).exec(cron.trim())?.groups;
    if (!parts) continue;
    const numbers = Object.entries(parts).map(([part, value]) => [part, Number(value)]);
    const found: Frequency = { ...DEFAULT_PARTS, ...Object.fromEntries(numbers), every };
    const { interval, minute, hour, day, date } = found;
    return INTERVALS.includes(interval) && minute < 60 && hour < 24 && day < 7 && date >= 1 && date <= 28
      ? found
      : undefined;
  }
  return undefined;
}

export function clockOf({ hour, minute }: Frequency): string {
  return [hour, minute].map((part) => String(part).padStart(2, '0')).join(':');
}

export function describeTiming({
  cronExpression,
  cronTimezone = 'UTC',
  runAt = '',
}: Omit<ScheduledTriggerDefinition, 'id' | 'name'>): string {
  if (cronExpression === undefined) return Date.parse(runAt) ? `Once, on ${formatTime(runAt)}` : 'Once';
  const frequency = fromCron(cronExpression);
  const zone = `(${cronTimezone.replaceAll('_', ' ')})`;
  if (!frequency) return `${cronExpression} ${zone}`;
  const at = `at ${clockOf(frequency)} ${zone}`;
  return {
    minutes: `Every ${frequency.interval} minutes`,
    hourly: `Every hour, at minute ${frequency.minute}`,
    daily: `Every day ${at}`,
    weekdays: `Every weekday ${at}`,
    weekly: `Every ${DAYS[frequency.day]} ${at}`,
    monthly: `On day ${frequency.date} of each month ${at}`,
  }[frequency.every];
}

/** In the reader's own time zone, unless another is given. */
export function formatTime(time: string, timeZone?: string): string {
  const date = { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' } as const;
  return new Date(time).toLocaleString('en', {
    ...date,
    hour: '2-digit',
    minute: '2-digit',
    hourCycle: 'h23',
    timeZone,
  });
}
