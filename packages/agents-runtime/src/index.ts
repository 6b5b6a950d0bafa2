export type { TurnRequest } from './run/begin-turn.ts';
export type { RunFeed, RunUpdate } from './run/run-feed.ts';
export { createRuntime, type Runtime, type Turn } from './runtime.ts';
export type { RuntimeOptions } from './services.ts';
