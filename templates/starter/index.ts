import { project } from 'tandem-agents';
import { tripPlanner } from './agents/trip-planner';
import { chooseModel } from './model';

export const starter = project({
  id: 'starter',
  name: 'Starter',
  description: 'A trip planner whose three sub-agents delegate, transfer and call tools.',
  models: { base: chooseModel() },
  agents: () => [tripPlanner],
});
