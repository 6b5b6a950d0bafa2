import { functionTool } from 'tandem-agents';

export const packingList = functionTool({
  name: 'packing_list',
  description: 'Lists what to pack, bring or wear.',
  inputSchema: {
    type: 'object',
    properties: {
      nights: { type: 'integer', minimum: 1 },
      weather: { type: 'string', enum: ['mild', 'hot', 'cold', 'rainy'] },
    },
    required: ['nights', 'weather'],
  },
  execute: async ({ nights, weather }: { nights: number; weather: 'mild' | 'hot' | 'cold' | 'rainy' }) => {
    const extras = {
      mild: ['light jacket'],
      hot: ['sun hat', 'sunscreen'],
      cold: ['warm coat', 'gloves'],
      rainy: ['raincoat', 'spare shoes'],
    };
    const changes = Math.min(nights + 1, 7);
    return { items: [`${changes} shirts`, `${changes} pairs of socks`, 'charger', ...extras[weather]] };
  },
});
