import {
  type Hook,
  type HookConversation,
  type HookDefinition,
  type HookInputs,
  type HookPoint,
  type HookUsage,
  hookResultSchemas,
  type Json,
  type JsonObject,
  jsonObjectSchema,
  messageOf,
} from '@tandem/agents-core';
import { z } from 'zod';
import type { HookInput } from '../sandbox/protocol.ts';
import { SandboxError } from '../sandbox/sandbox-error.ts';
import type { RuntimeServices } from '../services.ts';
import type { HookHost } from './hook-host.ts';
import { answerRequest } from './host-requests.ts';
import type { BagChanges } from './variable-bag.ts';

export interface HookCall<Point extends HookPoint> {
  point: Point;
  definition: Pick<HookDefinition, 'executeCode' | 'dependencies'>;
  sandboxConfig?: Hook['sandboxConfig'];
  input: HookInputs[Point];
  conversation: HookConversation;
  headers: JsonObject;
  usage: HookUsage;
  bag: JsonObject;
  host: HookHost;
  signal: AbortSignal;
}

type ResultAt<Point extends HookPoint> = z.infer<(typeof hookResultSchemas)[Point]>;
type Verdict<Point extends HookPoint> =
  { result: ResultAt<Point>; bagChanges: BagChanges } | { error: string };

/** Nothing in it is redacted yet. */
export type HookRun<Point extends HookPoint> = { logs: string[] } & Verdict<Point>;

const returnedSchema = z.object({
  result: z.unknown().optional(),
  bagChanges: z.object({ set: jsonObjectSchema, deleted: z.array(z.string()) }),
});

const ALLOWED: Record<HookPoint, string> = {
  'before-args': "{ action: 'proceed', args? }, { action: 'block', result }, { action: 'ask', reason? }",
  'after-result': "{ action: 'proceed', result? }",
  'before-delegation': "{ action: 'proceed', payload?: { systemPrompt?, additionalContext?, messages? } }",
  'after-delegation': "{ action: 'proceed', result? }",
};

/** Runs one hook in the sandbox. Its failure is an `error`: this rejects only with the signal's reason. */
export async function runHook<Point extends HookPoint>(
  { sandbox }: Pick<RuntimeServices, 'sandbox'>,
  { point, definition, sandboxConfig, input: fields, host, signal, ...context }: HookCall<Point>,
): Promise<HookRun<Point>> {
  const input: HookInput = { fields, ...context };
  try {
    const { value, logs } = await sandbox.call({
      scope: context.conversation,
      code: definition.executeCode,
      dependencies: definition.dependencies,
      input: input as JsonObject,
      timeoutMs: sandboxConfig?.timeout,
      memoryMb: sandboxConfig?.memoryMb,
      onRequest: (request, whileRunning) => answerRequest(host, request, whileRunning),
      signal,
    });
    return { logs, ...readVerdict(point, value) };
  } catch (error) {
    signal.throwIfAborted();
    const logs = error instanceof SandboxError ? error.logs : [];
    return { logs, error: messageOf(error) || 'The hook threw an empty message.' };
  }
}

function readVerdict<Point extends HookPoint>(point: Point, value: Json): Verdict<Point> {
  const { result, bagChanges } = returnedSchema.parse(value);
  const { data, error } = hookResultSchemas[point].safeParse(result);
  if (!error) return { result: data as ResultAt<Point>, bagChanges };
  return {
    error: `The hook's result ${describeFault(error.issues[0])}. At ${point}, return nothing, ${ALLOWED[point]} or { action: 'abort', reason }.`,
  };
}

/** Names fields but never values, which may be secret. */
function describeFault(issue: z.core.$ZodIssue | undefined): string {
  if (issue?.code === 'unrecognized_keys') {
    return `has the unknown field "${[...issue.path, issue.keys[0]?.slice(0, 40)].join('.')}"`;
  }
  return issue?.path.length ? `has a missing or wrong "${issue.path.join('.')}"` : 'is not an object';
}
