import { z } from 'zod';
import { idSchema, jsonObjectSchema, nameSchema } from './fields.ts';

export const CredentialStoreType = {
  memory: 'memory',
  keychain: 'keychain',
  nango: 'nango',
  composio: 'composio',
} as const;

/** Says where a secret is found. It never holds the secret. */
export const credentialReferenceSchema = z.object({
  id: idSchema,
  name: nameSchema.optional(),
  type: z.enum(CredentialStoreType),
  credentialStoreId: z.string().min(1),
  retrievalParams: jsonObjectSchema.optional(),
});
export type CredentialReferenceDefinition = z.infer<typeof credentialReferenceSchema>;
