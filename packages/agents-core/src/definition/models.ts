import { z } from 'zod';
import { jsonObjectSchema } from './fields.ts';

export const PROVIDERS = [
  'anthropic',
  'openai',
  'google',
  'azure',
  'openrouter',
  'gateway',
  'nim',
  'custom',
  'mock',
] as const;
export type Provider = (typeof PROVIDERS)[number];

export const modelNameSchema = z
  .string()
  .regex(
    new RegExp(`^(${PROVIDERS.join('|')})/.+`),
    `Name a model as provider/name, where the provider is one of: ${PROVIDERS.join(', ')}.`,
  );

export const modelSettingsSchema = z.object({
  model: modelNameSchema.optional(),
  providerOptions: jsonObjectSchema.optional(),
  fallbackModels: z.array(modelNameSchema).optional(),
  allowedProviders: z.array(z.string()).optional(),
});
export type ModelSettings = z.infer<typeof modelSettingsSchema>;

export const modelsSchema = z.object({
  base: modelSettingsSchema.optional(),
  structuredOutput: modelSettingsSchema.optional(),
  summarizer: modelSettingsSchema.optional(),
});
export type Models = z.infer<typeof modelsSchema>;

const countSchema = z.int().min(1).max(1000);

export const stopWhenSchema = z.object({
  transferCountIs: countSchema.optional(),
  stepCountIs: countSchema.optional(),
});
export type StopWhen = z.infer<typeof stopWhenSchema>;
