import { z } from 'zod';
import { jsonObjectSchema } from './fields.ts';

export const statusComponentSchema = z.object({
  type: z.string().min(1),
  description: z.string().optional(),
  detailsSchema: jsonObjectSchema.optional(),
});
export type StatusComponentDefinition = z.infer<typeof statusComponentSchema>;

export const statusUpdatesSchema = z.object({
  enabled: z.boolean().optional(),
  numEvents: z.int().min(1).max(100).optional(),
  timeInSeconds: z.number().min(1).max(600).optional(),
  prompt: z.string().max(2000).optional(),
  statusComponents: z.array(statusComponentSchema).optional(),
});
export type StatusUpdatesDefinition = z.infer<typeof statusUpdatesSchema>;
