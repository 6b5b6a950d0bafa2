import { z } from 'zod';
import { idSchema, nameSchema, urlSchema } from './fields.ts';

/** An agent on another server, reached over A2A. */
export const externalAgentSchema = z.object({
  id: idSchema,
  name: nameSchema,
  description: z.string().optional(),
  baseUrl: urlSchema,
  credentialReferenceId: idSchema.optional(),
});
export type ExternalAgentDefinition = z.infer<typeof externalAgentSchema>;
