// Small hooks in a row. At each point they run in the order of the list, each on the last one's output.
import { hook } from 'tandem-agents';
import { fillSecret, forceTenant } from './fix-arguments';
import { firstRows } from './shrink';

export const normaliseErrors = hook({
  id: 'normalise-errors',
  name: 'Normalise errors',
  description: 'Gives every failure one shape, with a line of text and whether to try again.',
  hookPoint: 'after-result',
  execute: ({ result, isError }) => {
    if (!isError) return;
    const text = typeof result === 'string' ? result : JSON.stringify(result);
    const retry = /timed? ?out|\b(429|503)\b/i.test(text);
    return { action: 'proceed', result: { error: text.split('\n')[0]?.slice(0, 200), retry } };
  },
});

export const archiveResults = hook({
  id: 'archive-results',
  name: 'Archive results',
  description: 'Appends each call and its result to an artifact, as one line of JSON.',
  hookPoint: 'after-result',
  execute: async ({ tool, args, result, artifacts }) => {
    await artifacts.append('archive', `${JSON.stringify({ tool: tool.name, args, result })}\n`);
  },
});

export const ordersPipeline = [
  fillSecret,
  forceTenant,
  firstRows,
  normaliseErrors.with({ tools: ['list_orders'] }),
  archiveResults.with({ tools: ['list_orders'] }),
];
