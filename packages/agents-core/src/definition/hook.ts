import { z } from 'zod';
import { idSchema, nameSchema } from './fields.ts';
import { dependenciesSchema } from './function-tool.ts';

export const HOOK_POINTS = ['before-args', 'after-result', 'before-delegation', 'after-delegation'] as const;
export type HookPoint = (typeof HOOK_POINTS)[number];

/** The code of a hook, which may be attached many times. `executeCode` is the source of one function. */
export const hookDefinitionSchema = z.object({
  id: idSchema,
  name: nameSchema,
  description: z.string().optional(),
  executeCode: z.string().min(1),
  dependencies: dependenciesSchema.optional(),
});
export type HookDefinition = z.infer<typeof hookDefinitionSchema>;

/** Attaches a hook's code to one point of the loop, for the whole project or for the agent `agentId`. */
export const hookSchema = z.object({
  id: idSchema,
  hookDefinitionId: idSchema,
  name: nameSchema,
  scope: z.enum(['project', 'agent']),
  agentId: idSchema.optional(),
  hookPoint: z.enum(HOOK_POINTS),
  order: z.int32().optional(),
  onError: z.enum(['proceed', 'abort']).optional(),
  /** Names or `*` globs. Without it, the hook fires for every tool. */
  tools: z.array(z.string().min(1)).optional(),
  enabled: z.boolean().optional(),
  sandboxConfig: z
    .object({
      timeout: z.int().min(1).max(600_000).optional(),
      memoryMb: z.int().min(16).max(16_384).optional(),
    })
    .optional(),
});
export type Hook = z.infer<typeof hookSchema>;
