import { functionTool } from 'tandem-agents';

export const estimateCost = functionTool({
  name: 'estimate_cost',
  description: 'Estimates the cost, price or budget of a stay, in euros.',
  inputSchema: {
    type: 'object',
    properties: {
      city: { type: 'string' },
      days: { type: 'integer', minimum: 1 },
      people: { type: 'integer', minimum: 1 },
    },
    required: ['city', 'days'],
  },
  // This runs in the server's sandbox, so everything that it uses is declared inside it.
  execute: async ({ city, days, people = 1 }: { city: string; days: number; people?: number }) => {
    // Sample figures, per person and day. A real tool would `fetch` them.
    const dailyCosts = new Map([
      ['lisbon', 95],
      ['paris', 160],
      ['prague', 80],
      ['tokyo', 130],
    ]);
    const perDay = dailyCosts.get(city.toLowerCase()) ?? 110;
    return { city, days, people, perDay, totalEuros: perDay * days * people };
  },
});
