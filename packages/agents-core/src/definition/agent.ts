import { z } from 'zod';
import { contextConfigSchema } from './context-config.ts';
import { idSchema, mapOf, nameSchema, promptSchema } from './fields.ts';
import { functionToolSchema } from './function-tool.ts';
import { modelsSchema, stopWhenSchema } from './models.ts';
import { statusUpdatesSchema } from './status-updates.ts';
import { subAgentSchema } from './sub-agent.ts';
import { scheduledTriggerSchema, triggerSchema } from './trigger.ts';

/** A team of sub-agents. One without a default sub-agent can be saved, but not run. */
export const agentSchema = z.object({
  id: idSchema,
  name: nameSchema,
  description: z.string().optional(),
  defaultSubAgentId: idSchema.optional(),
  prompt: promptSchema.optional(),
  models: modelsSchema.optional(),
  stopWhen: stopWhenSchema.optional(),
  statusUpdates: statusUpdatesSchema.optional(),
  executionMode: z.enum(['classic', 'durable']).optional(),
  contextConfig: contextConfigSchema.optional(),
  subAgents: mapOf(subAgentSchema),
  functionTools: mapOf(functionToolSchema),
  triggers: mapOf(triggerSchema),
  scheduledTriggers: mapOf(scheduledTriggerSchema),
});
export type AgentDefinition = z.infer<typeof agentSchema>;
