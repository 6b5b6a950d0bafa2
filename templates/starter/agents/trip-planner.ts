import { agent } from 'tandem-agents';
import { budgeter } from './sub-agents/budgeter';
import { concierge } from './sub-agents/concierge';
import { packer } from './sub-agents/packer';

// Try: inkeep chat "What would 4 days in Lisbon cost for 2 people?"
// Or:  inkeep chat "Help me pack for 5 nights in the cold"
export const tripPlanner = agent({
  id: 'trip-planner',
  name: 'Trip planner',
  description: 'Works out what a city trip costs, and what to pack.',
  defaultSubAgent: concierge,
  subAgents: () => [concierge, budgeter, packer],
});
