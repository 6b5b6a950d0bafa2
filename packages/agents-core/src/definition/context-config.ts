import { z } from 'zod';
import { headersSchema, idSchema, jsonObjectSchema, jsonSchema } from './fields.ts';

export const fetchDefinitionSchema = z.object({
  id: idSchema,
  name: z.string().optional(),
  trigger: z.enum(['initialization', 'invocation']),
  fetchConfig: z.object({
    url: z.string().min(1),
    method: z.enum(['GET', 'POST', 'PUT', 'PATCH', 'DELETE']).optional(),
    headers: headersSchema.optional(),
    body: jsonSchema.optional(),
    transform: z.string().optional(),
    timeout: z.int().positive().optional(),
    requiredToFetch: z.array(z.string()).optional(),
  }),
  responseSchema: jsonObjectSchema.optional(),
  defaultValue: jsonSchema.optional(),
  credentialReferenceId: idSchema.optional(),
});
export type ContextFetchDefinition = z.infer<typeof fetchDefinitionSchema>;

const variableNameSchema = z
  .string()
  .min(1)
  .regex(/^(?!headers$)/, '"headers" is reserved for the request headers. Pick another name.');

/** What an agent's templates can read: validated request headers, and fetched variables. */
export const contextConfigSchema = z.object({
  id: idSchema,
  headersSchema: jsonObjectSchema.optional(),
  contextVariables: z.record(variableNameSchema, fetchDefinitionSchema).optional(),
});
export type ContextConfigDefinition = z.infer<typeof contextConfigSchema>;
