export type { TurnRequest } from './run/begin-turn.ts';
export type { Following } from './run/follow-run.ts';
export type { RunUpdate } from './run/run-feed.ts';
export { createRuntime, type Decided, type Runtime, type Turn } from './runtime.ts';
export type { RuntimeOptions } from './services.ts';
export { SPAN_KINDS, type Span } from './tracing/span.ts';
export { spansOf } from './tracing/spans-of.ts';
