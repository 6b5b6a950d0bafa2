import {
  formatPath,
  headersSchema,
  isObject,
  type JsonObject,
  type ResolvedModel,
} from '@tandem/agents-core';
import { z } from 'zod';
import { misconfigured } from './model-error.ts';

const connectionSchema = z
  .object({
    baseURL: z.string(),
    headers: headersSchema,
    resourceName: z.string(),
    apiVersion: z.string(),
  })
  .partial();

const callSchema = z
  .object({
    maxOutputTokens: z.int().positive(),
    temperature: z.number(),
    topP: z.number(),
    topK: z.number(),
    presencePenalty: z.number(),
    frequencyPenalty: z.number(),
    seed: z.int(),
    stopSequences: z.array(z.string()),
    reasoning: z.enum(['provider-default', 'none', 'minimal', 'low', 'medium', 'high', 'xhigh', 'max']),
  })
  .partial();

const price = z.number().nonnegative();

/** US dollars for a million tokens. */
const pricingSchema = z.strictObject({
  input: price,
  output: price,
  cacheRead: price.optional(),
  cacheWrite: price.optional(),
});

/** Options that the server acts on. They are not sent. */
const ownSchema = z
  .object({
    maxDuration: z.number().positive(),
    maxRetries: z.int().min(0).max(10),
    contextWindowSize: z.number().positive(),
    pricing: pricingSchema,
  })
  .partial();

const KNOWN_OPTIONS = new Set(
  [connectionSchema, callSchema, ownSchema].flatMap(({ shape }) => Object.keys(shape)),
);

export type Pricing = z.infer<typeof pricingSchema>;
export type ConnectionOptions = z.infer<typeof connectionSchema>;

export interface ModelOptions extends z.infer<typeof ownSchema> {
  connection: ConnectionOptions;
  call: z.infer<typeof callSchema>;
  vendor: Record<string, JsonObject>;
  warnings: string[];
}

/** Sorts the flat `providerOptions` by what each is for. Throws on a value of the wrong type. */
export function readModelOptions({ model, providerOptions = {} }: ResolvedModel): ModelOptions {
  const { baseUrl, maxTokens, ...rest } = providerOptions;
  const entries = Object.entries({
    ...rest,
    baseURL: rest.baseURL ?? baseUrl,
    maxOutputTokens: rest.maxOutputTokens ?? maxTokens,
  }).filter(([, value]) => value !== undefined && value !== null);

  const parse = <T>(schema: z.ZodType<T>): T => {
    const result = schema.safeParse(Object.fromEntries(entries));
    if (result.success) return result.data;
    const problems = result.error.issues.map(
      ({ path, message }) => `${formatPath(['providerOptions', ...path.map(String)])}: ${message}`,
    );
    throw misconfigured(model, problems.join('; '));
  };

  const others = entries.filter(([key]) => !KNOWN_OPTIONS.has(key));
  return {
    ...parse(ownSchema),
    connection: parse(connectionSchema),
    call: parse(callSchema),
    vendor: Object.fromEntries(others.flatMap(([key, value]) => (isObject(value) ? [[key, value]] : []))),
    warnings: others.filter(([, value]) => !isObject(value)).map(([key]) => unusedOptionWarning(key)),
  };
}

function unusedOptionWarning(key: string): string {
  return key === 'apiKey'
    ? "providerOptions.apiKey is not used. Keys come from the server's environment."
    : `providerOptions.${key} is not a call setting, so it was not sent. Put a provider's own options under its name, as in { openai: { … } }.`;
}
