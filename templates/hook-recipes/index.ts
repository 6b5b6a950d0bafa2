// One agent for each recipe, with the recipe's id. The recipes themselves are in hooks/.
import {
  type Agent,
  type AgentConfig,
  agent,
  contextConfig,
  credential,
  mcpTool,
  project,
  subAgent,
} from 'tandem-agents';
import { z } from 'zod';
import * as brief from './hooks/brief';
import { ordersPipeline } from './hooks/compose';
import * as fixArguments from './hooks/fix-arguments';
import * as gate from './hooks/gate';
import * as routeOutput from './hooks/route-output';
import * as shrink from './hooks/shrink';
import { sampleTools } from './sample-tools';

const specialist = subAgent({
  id: 'specialist',
  name: 'Specialist',
  description: 'Handles accounts, policies, meetings and reports.',
  prompt: 'Do the task that you are given.',
});

const frontDesk = subAgent({
  id: 'front-desk',
  name: 'Front desk',
  prompt: 'Help the user with your tools.',
  canUse: () => sampleTools,
  canDelegateTo: () => [specialist],
});

// Hooks see only the request headers that their agent declares.
const caller = contextConfig({
  id: 'caller',
  headers: z.object({ 'x-tenant-id': z.string().optional(), 'x-user-id': z.string().optional() }),
});

function agentWith(id: string, hooks: AgentConfig['hooks']): Agent {
  return agent({
    id,
    defaultSubAgent: frontDesk,
    subAgents: () => [specialist],
    contextConfig: caller,
    hooks,
  });
}

const recipes = Object.values({ ...shrink, ...brief, ...fixArguments, ...gate, ...routeOutput });

export const hookRecipes = project({
  id: 'hook-recipes',
  name: 'Hook recipes',
  description: 'Hooks to copy, each attached to an agent of its own.',
  models: { base: { model: 'mock/recipes' } },
  agents: () => [
    ...recipes.map((recipe) => agentWith(recipe.getId(), [recipe])),
    agentWith('orders-pipeline', ordersPipeline),
  ],
  // No sub-agent uses this server. Hooks can call every MCP server of the project.
  tools: () => [
    mcpTool({ name: 'Calendar', serverUrl: process.env.CALENDAR_URL ?? 'https://calendar.example/mcp' }),
  ],
  // The server reads these variables, if its INKEEP_EXPOSED_ENV allows OFFICE_*.
  credentialReferences: () =>
    Object.entries({ 'office-url': 'OFFICE_URL', 'office-key': 'OFFICE_KEY' }).map(([id, key]) =>
      credential({ id, type: 'memory', credentialStoreId: 'memory-default', retrievalParams: { key } }),
    ),
});
