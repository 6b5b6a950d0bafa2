// Stand-ins with made-up data, so that the recipes have something to act on.
import { functionTool } from 'tandem-agents';
import { z } from 'zod';

export const sampleTools = [
  functionTool({
    name: 'get_diff',
    description: 'Shows the diff of the open pull request.',
    readonly: true,
    execute: () => ({
      files: [
        { filename: 'cart.ts', additions: 400, deletions: 2, patch: '+ total += price;\n'.repeat(400) },
      ],
    }),
  }),
  functionTool({
    name: 'list_orders',
    description: 'Lists the orders of one day.',
    readonly: true,
    // Loose, so that hooks can add fields that the model is not told about.
    inputSchema: z.looseObject({ date: z.string().optional() }),
    execute: (query) => {
      if (query.date && query.date < '2020') throw new Error('503: the archive is offline\nnode: eu-3');
      const rows = Array.from({ length: 75 }, (_, index) => ({ order: index + 1 }));
      return { query, signedIn: String(query.api_key).startsWith('sk-'), rows };
    },
  }),
  functionTool({
    name: 'read_log',
    description: 'Reads the server log.',
    readonly: true,
    execute: () => 'INFO started\nERROR disk full\nINFO retrying\nFATAL gave up',
  }),
  functionTool({
    name: 'read_file',
    description: 'Reads a file.',
    readonly: true,
    inputSchema: z.object({ path: z.string() }),
    execute: ({ path }) => `The text of ${path}`,
  }),
  functionTool({
    name: 'refund',
    description: 'Refunds an amount.',
    inputSchema: z.object({ amount: z.number() }),
    execute: ({ amount }) => `Refunded ${amount}`,
  }),
  functionTool({
    name: 'fetch_page',
    description: 'Fetches a web page.',
    readonly: true,
    inputSchema: z.object({ url: z.string() }),
    execute: () => `<html><title>Prices</title><body>${'<p>Tea is 3 euros.</p>'.repeat(200)}</body></html>`,
  }),
  functionTool({
    name: 'search',
    description: 'Searches the web.',
    readonly: true,
    inputSchema: z.object({ query: z.string() }),
    execute: ({ query }) => query.split(' ').map((word) => ({ url: `https://example.com/${word}` })),
  }),
];
