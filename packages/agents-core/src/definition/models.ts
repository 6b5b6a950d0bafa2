import { z } from 'zod';
import { jsonObjectSchema, urlSchema } from './fields.ts';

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

const providerOptionsSchema = jsonObjectSchema
  .superRefine((options, context) => {
    for (const key of ['baseURL', 'baseUrl']) {
      const message =
        options[key] === undefined ? undefined : urlSchema.safeParse(options[key]).error?.issues[0]?.message;
      if (message) context.addIssue({ code: 'custom', path: [key], message });
    }
  })
  .meta(jsonObjectSchema.meta() ?? {});

export const modelSettingsSchema = z.object({
  model: modelNameSchema.optional(),
  providerOptions: providerOptionsSchema.optional(),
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
