import { z } from 'zod';
import { agentSchema } from './agent.ts';
import { artifactComponentSchema, dataComponentSchema } from './components.ts';
import { credentialReferenceSchema } from './credential.ts';
import { externalAgentSchema } from './external-agent.ts';
import { mapOf } from './fields.ts';
import { functionSchema } from './function-tool.ts';
import { hookDefinitionSchema, hookSchema } from './hook.ts';
import { mcpToolSchema } from './mcp-tool.ts';
import { modelsSchema, stopWhenSchema } from './models.ts';
import { skillIdSchema, skillSchema } from './skill.ts';
import { statusUpdatesSchema } from './status-updates.ts';

export const projectIdSchema = z
  .string()
  .max(255)
  .regex(
    /^[a-z0-9]([a-z0-9-]*[a-z0-9])?$/,
    'Use lower-case letters, digits and inner hyphens in a project id.',
  );

/**
 * The canonical definition: each component stands once, an unset field is absent, and no default is
 * filled in. It is what is stored, hashed and run. `readProject` makes one from the looser wire form.
 */
export const projectSchema = z.object({
  id: projectIdSchema,
  name: z.string().min(1).max(100),
  description: z.string().max(500).optional(),
  models: modelsSchema.optional(),
  stopWhen: stopWhenSchema.optional(),
  statusUpdates: statusUpdatesSchema.optional(),
  agents: mapOf(agentSchema),
  tools: mapOf(mcpToolSchema),
  functions: mapOf(functionSchema),
  dataComponents: mapOf(dataComponentSchema),
  artifactComponents: mapOf(artifactComponentSchema),
  externalAgents: mapOf(externalAgentSchema),
  credentialReferences: mapOf(credentialReferenceSchema),
  hookDefinitions: mapOf(hookDefinitionSchema),
  hooks: mapOf(hookSchema),
  skills: z.record(skillIdSchema, skillSchema).optional(),
});
export type ProjectDefinition = z.infer<typeof projectSchema>;
