import type { Usage } from './content.ts';
import type { LogEvent } from './events.ts';

/** The model requests among these events, by what they used. */
export function usagesOf(events: readonly LogEvent[]): Usage[] {
  return events.flatMap((event) =>
    event.type === 'model-step' || event.type === 'compression' ? event.usage : [],
  );
}

export interface Tally {
  inputTokens: number;
  outputTokens: number;
  cost: number;
  errorCode: string | null;
}

/** What a batch of events adds to the columns that lists and charts read. */
export function tallyOf(events: readonly LogEvent[]): Tally {
  const usages = usagesOf(events);
  const sum = (key: keyof Usage): number => usages.reduce((total, usage) => total + (usage[key] || 0), 0);
  const outcome = events.find((event) => event.type === 'run-finished')?.outcome;
  return {
    inputTokens: Math.round(sum('inputTokens')),
    outputTokens: Math.round(sum('outputTokens')),
    cost: sum('cost'),
    errorCode: outcome?.status === 'failed' ? outcome.code : null,
  };
}
