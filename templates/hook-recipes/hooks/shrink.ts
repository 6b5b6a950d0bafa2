// Shrink a result before the model reads it.
import { hook } from 'tandem-agents';

export const summariseDiff = hook({
  id: 'summarise-diff',
  name: 'Summarise a diff',
  description: 'Reduces a diff to its file names and line counts, with JMESPath.',
  hookPoint: 'after-result',
  tools: ['get_diff'],
  dependencies: { '@jmespath-community/jmespath': '1.3.0' },
  execute: async ({ result, isError }) => {
    if (isError) return;
    const { search } = await import('@jmespath-community/jmespath');
    const summary = search(result, 'files[].{file: filename, added: additions, removed: deletions}');
    return { action: 'proceed', result: summary };
  },
});

export const firstRows = hook({
  id: 'first-rows',
  name: 'First 20 rows',
  description: 'Keeps the first 20 rows of a result, and says how many there were.',
  hookPoint: 'after-result',
  tools: ['list_orders'],
  execute: ({ result }) => {
    if (!Array.isArray(result?.rows)) return;
    return {
      action: 'proceed',
      result: { ...result, rows: result.rows.slice(0, 20), total: result.rows.length },
    };
  },
});

export const errorLines = hook({
  id: 'error-lines',
  name: 'Error lines only',
  description: 'Keeps only the lines of a log that report an error.',
  hookPoint: 'after-result',
  tools: ['read_log'],
  execute: ({ result, isError }) => {
    if (isError || typeof result !== 'string') return;
    const lines = result.split(/\r?\n/).filter((line) => /\b(error|fatal)\b/i.test(line));
    return { action: 'proceed', result: lines.join('\n') || 'The log has no errors.' };
  },
});
