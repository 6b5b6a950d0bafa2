import { subAgent } from 'tandem-agents';
import { estimateCost } from '../../tools/estimate-cost';

export const budgeter = subAgent({
  id: 'budgeter',
  name: 'Budgeter',
  description: 'Estimates the cost, price or budget of a stay in a city.',
  prompt: `You work out travel budgets.
Always use your tool, and report its total and what it assumed.`,
  canUse: () => [estimateCost],
});
