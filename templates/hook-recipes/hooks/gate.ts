// Decide whether a call may run. A gate sets `onError: 'abort'`, so that it is shut when it fails.
import { hook } from 'tandem-agents';

export const readOnly = hook({
  id: 'read-only',
  name: 'Read-only mode',
  description: 'Blocks every tool that does not say that it only reads.',
  hookPoint: 'before-args',
  onError: 'abort',
  execute: ({ tool }) => {
    if (tool.sideEffects) return { action: 'block', result: 'This agent may only read.' };
  },
});

export const budgetGuard = hook({
  id: 'budget-guard',
  name: 'Budget guard',
  description: 'Ends the run at its next tool call once the conversation has used 100,000 tokens or $1.',
  hookPoint: 'before-args',
  onError: 'abort',
  execute: ({ usage }) => {
    if (usage.totalTokens < 100_000 && usage.cost < 1) return;
    return { action: 'abort', reason: 'This conversation has used up its budget.' };
  },
});

export const oneFolder = hook({
  id: 'one-folder',
  name: 'Paths under one folder',
  description: 'Blocks paths that lead out of /workspace, and passes the others on in absolute form.',
  hookPoint: 'before-args',
  tools: ['*_file'],
  onError: 'abort',
  execute: async ({ args }) => {
    const { posix } = await import('node:path');
    // This judges the text of a path. Symbolic links are for the tool to refuse.
    const path = typeof args.path === 'string' ? posix.resolve('/workspace', args.path) : '';
    if (!path.startsWith('/workspace/')) return { action: 'block', result: 'Use a path under /workspace.' };
    return { action: 'proceed', args: { ...args, path } };
  },
});

export const askAboveAmount = hook({
  id: 'ask-above-amount',
  name: 'Ask above an amount',
  description: "Holds a refund of more than 100 for a person's approval.",
  hookPoint: 'before-args',
  tools: ['refund'],
  onError: 'abort',
  execute: ({ args }) => {
    if (typeof args.amount === 'number' && args.amount <= 100) return;
    return { action: 'ask', reason: `A refund of ${args.amount} is over the limit of 100.` };
  },
});
