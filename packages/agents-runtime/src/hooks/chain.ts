import { isDeepStrictEqual } from 'node:util';
import { type HookInputs, type HookPoint, isObject, type Json, matchesGlob } from '@tandem/agents-core';
import type { HookRan } from '@tandem/agents-core/runtime';
import type { Call } from '../run/run.ts';
import { conversationUsage } from '../run/usage.ts';
import { isHandOff } from '../tools/tool.ts';
import type { CompiledHook } from './compile-hooks.ts';
import { HookAbort } from './hook-abort.ts';
import { createHookHost } from './hook-host.ts';
import { type HookRun, runHook } from './run-hook.ts';

/** The one field of its input that a hook may replace. */
const SUBJECTS = {
  'before-args': 'args',
  'after-result': 'result',
  'before-delegation': 'payload',
  'after-delegation': 'result',
} as const satisfies { [Point in HookPoint]: keyof HookInputs[Point] };

export interface ChainResult<Point extends HookPoint> {
  /** With what the hooks replaced. A field that none replaced is the very object that was given. */
  input: HookInputs[Point];
  blocked?: { result: Json };
  asked?: { reason: string | undefined };
}

/** A built-in tool has none: it only reads what hooks have passed or written. */
export function hooksFor(point: HookPoint, { position, tool }: Call): CompiledHook[] {
  if (tool.kind === 'built-in') return [];
  const names = [tool.name, tool.sourceName, ...(isHandOff(tool) ? [tool.targetId] : [])];
  return position.run.agent.hooks.filter(
    ({ hookPoint, tools = ['*'] }) =>
      hookPoint === point && tools.some((glob) => names.some((name) => matchesGlob(glob, name))),
  );
}

/**
 * Runs the call's hooks for one point in order, each on the last one's output. A hook that fails follows
 * its `onError`. One that aborts stops the whole run, and this rejects with the reason.
 */
export async function runChain<Point extends HookPoint>(
  point: Point,
  call: Call,
  input: HookInputs[Point],
): Promise<ChainResult<Point>> {
  const { run } = call.position;
  const chain: ChainResult<Point> = { input };
  const subject = SUBJECTS[point] as string as keyof HookInputs[Point] & string;

  for (const hook of hooksFor(point, call)) {
    const startedAt = performance.now();
    const outcome = await runWithBag(hook, call, chain.input);
    const result = 'result' in outcome ? outcome.result : onFailure(hook, outcome.error);

    const before = chain.input[subject];
    const after = result.action === 'proceed' ? (result as Record<string, unknown>)[subject] : undefined;
    const changedFields = after === undefined ? [] : changesBetween(subject, before, after);
    if (changedFields.length > 0) chain.input = { ...chain.input, [subject]: after };
    // Before the trace is written, since the hook's logs may show what it injected.
    if (subject === 'args' && isObject(after)) run.secrets.addSuspects(after, before);
    trace(hook, call, outcome, {
      action: result.action,
      changedFields,
      durationMs: performance.now() - startedAt,
    });

    if (result.action === 'abort') {
      run.controller.abort(new HookAbort(hook.id, run.secrets.redactText(result.reason)));
      throw run.controller.signal.reason;
    }
    if (result.action === 'block') return { ...chain, blocked: { result: result.result ?? null } };
    if (result.action === 'ask') chain.asked ??= { reason: result.reason };
  }
  return chain;
}

function runWithBag(
  hook: CompiledHook,
  { position }: Call,
  input: HookInputs[HookPoint],
): Promise<HookRun<HookPoint>> {
  const { run } = position;
  const work = async (): Promise<HookRun<HookPoint>> => {
    const { inputTokens, outputTokens, cost = 0 } = conversationUsage(run.log.events);
    const outcome = await runHook(run.services, {
      point: hook.hookPoint,
      definition: hook.definition,
      sandboxConfig: hook.sandboxConfig,
      input,
      conversation: { ...run.scope, taskId: run.id },
      headers: run.headers,
      usage: { inputTokens, outputTokens, totalTokens: inputTokens + outputTokens, cost },
      bag: run.bag.values,
      host: createHookHost(run),
      signal: run.controller.signal,
    });
    if ('bagChanges' in outcome) run.bag.apply(outcome.bagChanges);
    return outcome;
  };
  return hook.usesBag ? run.bag.exclusively(work) : work();
}

function onFailure(
  { name, onError }: CompiledHook,
  error: string,
): { action: 'proceed' } | { action: 'abort'; reason: string } {
  if (onError !== 'abort') return { action: 'proceed' };
  return { action: 'abort', reason: `This was stopped because the hook "${name}" failed. ${error}` };
}

/** The keys that differ, or the subject's own name where it is not an object or may be large. */
function changesBetween(subject: string, before: unknown, after: unknown): string[] {
  if (subject === 'result' || !isObject(before) || !isObject(after)) {
    return isDeepStrictEqual(before, after) ? [] : [subject];
  }
  return Object.keys({ ...before, ...after }).filter((key) => !isDeepStrictEqual(before[key], after[key]));
}

function trace(
  hook: CompiledHook,
  { position: { run, thread, subAgent }, toolCallId }: Call,
  outcome: HookRun<HookPoint>,
  { action, changedFields, durationMs }: Required<Pick<HookRan, 'action' | 'changedFields' | 'durationMs'>>,
): void {
  const error = 'error' in outcome ? run.secrets.redactText(outcome.error) : undefined;
  if (error)
    run.services.logger.warn({ ...run.scope, runId: run.id, hookId: hook.id }, `A hook failed. ${error}`);
  run.log.append({
    type: 'hook-ran',
    thread: thread.id,
    subAgentId: subAgent.id,
    toolCallId,
    hookId: hook.id,
    hookPoint: hook.hookPoint,
    action,
    changedFields: changedFields.length > 0 ? run.secrets.redact(changedFields) : undefined,
    error,
    logs: outcome.logs.length > 0 ? run.secrets.redact(outcome.logs) : undefined,
    durationMs: Math.round(durationMs * 10) / 10,
  });
}
