import type { HookInputs, HookPoint, JsonObject } from '@tandem/agents-core/definition';
import { textOf } from '../../ui/schema-form.tsx';
import type { Callable } from './reach.ts';
import type { Call } from './recorded-calls.ts';

const HAND_OFF = /^(transfer|delegate)_to_(.+)$/;

/** Whether a call of this name passes the point at all. */
export function occursAt(point: HookPoint, name: string): boolean {
  const kind = name.match(HAND_OFF)?.[1];
  if (point === 'before-delegation') return kind !== undefined;
  return point !== 'after-delegation' || kind === 'delegate';
}

/** What a hook at the point gets for the call. `known` is the project's tool of that name, if it has one. */
export function sampleOf(
  point: HookPoint,
  { name, args, result = '', isError = false }: Call,
  known: Callable | undefined,
): HookInputs[HookPoint] {
  const [, kind, targetId = name] = name.match(HAND_OFF) ?? [];
  const readonly = known?.readonly ?? kind !== undefined;
  const tool = {
    name: known?.name ?? name,
    type: known?.type ?? (kind ? 'relation' : 'function'),
    readonly,
    sideEffects: !readonly,
  };
  const subAgent = { agentId: known?.handOff?.agentId ?? targetId, name: known?.handOff?.name ?? targetId };
  switch (point) {
    case 'before-args':
      return { tool, args };
    case 'after-result':
      return { tool, args, result, isError };
    case 'before-delegation':
      return {
        subAgent,
        delegationType: kind === 'transfer' ? 'transfer' : 'delegate',
        payload: {
          systemPrompt: known?.handOff?.prompt ?? '',
          messages: kind === 'transfer' ? [] : [{ role: 'user', content: textOf(args.message) }],
        },
      };
    case 'after-delegation':
      return { subAgent, result };
  }
}

/** For a tool whose inputs are not known: those that the hook's code reads. */
export function inputsReadBy(code: string): JsonObject {
  const names = [...new Set([...code.matchAll(/\bargs\??\.(\w+)/g)].map(([, name = '']) => name))];
  return { properties: Object.fromEntries(names.map((name) => [name, {}])), required: names };
}
