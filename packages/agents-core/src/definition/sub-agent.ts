import { z } from 'zod';
import { headersSchema, idSchema, nameSchema, promptSchema } from './fields.ts';
import { modelsSchema, stopWhenSchema } from './models.ts';
import { skillIdSchema } from './skill.ts';

/** One sub-agent's use of an MCP server or function tool. Without `toolSelection`, it has every tool. */
export const toolUseSchema = z.object({
  toolId: idSchema,
  toolSelection: z.array(z.string()).optional(),
  headers: headersSchema.optional(),
  toolPolicies: z.record(z.string(), z.object({ needsApproval: z.boolean().optional() })).optional(),
});
export type ToolUse = z.infer<typeof toolUseSchema>;

/** A sibling sub-agent by id, another agent of the project, or an external agent. */
export const delegateTargetSchema = z.union(
  [
    idSchema,
    z.object({ agentId: idSchema, headers: headersSchema.optional() }),
    z.object({ externalAgentId: idSchema, headers: headersSchema.optional() }),
  ],
  'Give the id of a sub-agent, { agentId, headers? } or { externalAgentId, headers? }.',
);
export type DelegateTarget = z.infer<typeof delegateTargetSchema>;

export const skillUseSchema = z.object({
  id: skillIdSchema,
  index: z.int().min(0),
  alwaysLoaded: z.boolean().optional(),
});

export const conversationHistoryConfigSchema = z.object({
  mode: z.enum(['full', 'scoped', 'none']).optional(),
  limit: z.int().min(0).optional(),
  maxOutputTokens: z.int().positive().optional(),
  includeInternal: z.boolean().optional(),
  messageTypes: z.array(z.string()).optional(),
});
export type ConversationHistoryConfig = z.infer<typeof conversationHistoryConfigSchema>;

export const outputContractSchema = z.object({
  allowText: z.boolean().optional(),
  requireComponent: z.array(z.string()).optional(),
  requireArtifact: z.array(z.string()).optional(),
  requireTransfer: z.boolean().optional(),
  onViolation: z.enum(['reject', 'warn', 'retry']).optional(),
  retryBudget: z.int().min(0).optional(),
});
export type OutputContract = z.infer<typeof outputContractSchema>;

export const subAgentSchema = z.object({
  id: idSchema,
  name: nameSchema,
  description: z.string().optional(),
  prompt: promptSchema.optional(),
  models: modelsSchema.optional(),
  stopWhen: stopWhenSchema.pick({ stepCountIs: true }).optional(),
  canUse: z.array(toolUseSchema).optional(),
  canTransferTo: z.array(idSchema).optional(),
  canDelegateTo: z.array(delegateTargetSchema).optional(),
  dataComponents: z.array(idSchema).optional(),
  artifactComponents: z.array(idSchema).optional(),
  skills: z.array(skillUseSchema).optional(),
  conversationHistoryConfig: conversationHistoryConfigSchema.optional(),
  outputContract: outputContractSchema.optional(),
});
export type SubAgentDefinition = z.infer<typeof subAgentSchema>;
