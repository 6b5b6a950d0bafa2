import type { LogEvent, Outcome, ToolResult } from '@tandem/agents-core/runtime';
import type { RunReport } from '@tandem/agents-runtime';
import { Counter, Histogram, type Registry } from 'prom-client';

const SECONDS = [0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 120, 300, 600];

/** Returns the function that counts a run when it ends or is suspended. Each event counts on one replica. */
export function countRuns(registry: Registry): (report: RunReport) => void {
  const registers = [registry];
  const counter = (name: string, help: string, ...labelNames: string[]): Counter =>
    new Counter({ name, help, labelNames, registers });
  const histogram = (name: string, help: string): Histogram =>
    new Histogram({ name, help, buckets: SECONDS, registers });

  const runs = counter('tandem_runs_total', 'Runs that ended.', 'outcome');
  const recoveries = counter('tandem_run_recoveries_total', 'Take-overs of runs that lost their process.');
  const modelCalls = counter('tandem_model_calls_total', 'Model steps that were answered.');
  const toolCalls = counter('tandem_tool_calls_total', 'Tool calls, hand-offs included.', 'outcome');
  const tokens = counter('tandem_tokens_total', 'Tokens of model steps and summaries.', 'direction');
  const duration = histogram('tandem_run_duration_seconds', 'From start to end, without waits for approval.');
  const firstText = histogram('tandem_time_to_first_text_seconds', "From a run's start to its first text.");

  // A series that begins at its first event hides that event from `rate`.
  for (const outcome of ['completed', 'failed', 'cancelled']) runs.inc({ outcome }, 0);

  function count(event: LogEvent): void {
    if (event.type === 'model-step') modelCalls.inc();
    else if (event.type === 'tool-result') toolCalls.inc({ outcome: outcomeOfCall(event) });
    else if (event.type === 'run-resumed' && event.recovered) recoveries.inc();
    else if (event.type === 'run-finished') {
      runs.inc({ outcome: outcomeOfRun(event.outcome) });
      tokens.inc({ direction: 'input' }, Math.max(event.usage.inputTokens || 0, 0));
      tokens.inc({ direction: 'output' }, Math.max(event.usage.outputTokens || 0, 0));
    }
  }

  return ({ events, firstTextAt }) => {
    const countedUntil = events.slice(0, -1).findLastIndex(({ type }) => type === 'run-suspended');
    for (const event of events.slice(countedUntil + 1)) count(event);
    if (events.at(-1)?.type === 'run-finished') duration.observe(busyMs(events) / 1000);
    const start = events.find(({ type }) => type === 'run-started');
    if (start && firstTextAt && !events.some(({ type }) => type === 'run-resumed')) {
      firstText.observe((firstTextAt - start.at) / 1000);
    }
  };
}

function outcomeOfRun(outcome: Outcome): string {
  return outcome.status === 'failed' && outcome.code === 'cancelled' ? 'cancelled' : outcome.status;
}

function outcomeOfCall({ denied, output }: ToolResult): string {
  if (denied) return 'denied';
  return output.isError ? 'error' : 'ok';
}

function busyMs(events: readonly LogEvent[]): number {
  return events.reduce(
    (total, { type, at }, index) =>
      type === 'run-suspended' ? total : total + (events[index + 1]?.at ?? at) - at,
    0,
  );
}
