import { z } from 'zod';
import { idSchema, jsonObjectSchema, nameSchema } from './fields.ts';

/** Typed output for a user interface, which the model may emit amid its text. */
export const dataComponentSchema = z.object({
  id: idSchema,
  name: nameSchema,
  description: z.string().optional(),
  props: jsonObjectSchema.optional(),
  render: z.object({ component: z.string(), mockData: jsonObjectSchema.optional() }).optional(),
});
export type DataComponentDefinition = z.infer<typeof dataComponentSchema>;

/** A citable extract of a tool result. Properties marked `inPreview` are the ones kept in context. */
export const artifactComponentSchema = dataComponentSchema;
export type ArtifactComponentDefinition = z.infer<typeof artifactComponentSchema>;
