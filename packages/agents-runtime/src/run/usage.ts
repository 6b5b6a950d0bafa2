import { type LogEvent, type Usage, usagesOf } from '@tandem/agents-core/runtime';

/** What the model requests among these events used. */
export function totalUsage(events: readonly LogEvent[]): Usage {
  return sumUsage(usagesOf(events));
}

/** What the whole conversation has used, from events that hold at least all of its latest run. */
export function conversationUsage(events: readonly LogEvent[]): Usage {
  const start = events.findLastIndex((event) => event.type === 'run-started');
  const started = events[start];
  const earlier = started?.type === 'run-started' ? started.earlierUsage : undefined;
  return sumUsage([...(earlier ? [earlier] : []), totalUsage(events.slice(start + 1))]);
}

export function sumUsage(usages: readonly Usage[]): Usage {
  const total: Usage = { inputTokens: 0, outputTokens: 0 };
  for (const usage of usages) {
    for (const key of Object.keys(usage) as (keyof Usage)[]) {
      const amount = usage[key];
      if (amount) total[key] = (total[key] ?? 0) + amount;
    }
  }
  return total;
}
