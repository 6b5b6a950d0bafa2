// Checked by `tsc`, which skips `*.test.ts`. Nothing here runs.
import { expectTypeOf } from 'vitest';
import { type HookConfig, hook } from '../index.ts';

// The types give each point its context.
hook({
  id: 'a',
  hookPoint: 'after-result',
  execute: (context) => {
    expectTypeOf(context.isError).toBeBoolean();
    expectTypeOf(context).not.toHaveProperty('payload');
  },
});
hook({
  id: 'b',
  hookPoint: 'before-delegation',
  execute: async (context) => {
    expectTypeOf(context.delegationType).toEqualTypeOf<'delegate' | 'transfer'>();
    expectTypeOf(context).not.toHaveProperty('args');
  },
});

// The types take literals as they are, and nothing as proceed.
hook({ id: 'a', hookPoint: 'before-args', execute: () => ({ action: 'proceed' }) });
hook({ id: 'b', hookPoint: 'before-args', execute: async () => ({ action: 'proceed' }) });
hook({
  id: 'c',
  hookPoint: 'before-args',
  async execute({ tool }) {
    if (tool.sideEffects) return { action: 'block', result: 'No.' };
    if (tool.type === 'mcp') return { action: 'ask' };
  },
});
expectTypeOf<() => Promise<void>>().toExtend<HookConfig<'after-result'>['execute']>();

// The types refuse an action that the point does not have.
// @ts-expect-error: only `before-args` can block
hook({ id: 'a', hookPoint: 'after-result', execute: () => ({ action: 'block', result: 'No.' }) });
// @ts-expect-error: misspelt
hook({ id: 'b', hookPoint: 'before-args', execute: async () => ({ action: 'procede' }) });
// @ts-expect-error: the reason is missing
hook({ id: 'c', hookPoint: 'before-args', execute: async () => ({ action: 'abort' }) });
