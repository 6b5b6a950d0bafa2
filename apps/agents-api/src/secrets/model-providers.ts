import { z } from '@hono/zod-openapi';
import {
  modelNameSchema,
  modelSettingsSchema,
  PROVIDERS,
  resolveStopWhen,
  stopWhenSchema,
  urlSchema,
} from '@tandem/agents-core';
import { dataOf } from '../http/schemas.ts';
import { type Endpoint, ok, parse, TENANT_PATH } from '../manage/endpoint.ts';

const PATH = `${TENANT_PATH}/model-providers`;
const tag = 'Models';

const providerParams = z.object({ id: z.enum(PROVIDERS).exclude(['mock']) });

/** A form sends a field that was left alone as empty. */
const blank = z.literal(['', null]).transform(() => undefined);

const keySchema = z.strictObject({
  apiKey: z
    .string()
    .trim()
    .regex(/^[!-~]{0,4096}$/, 'A key is one word of ASCII. Copy it again.')
    .nullish()
    .transform((key) => key || undefined),
  baseURL: blank
    .or(urlSchema.refine((url) => !/[?#]|\/\/[^/]*@/.test(url), 'Leave out any password, "?" and "#".'))
    .optional(),
});

const providerSchema = providerParams
  .extend({
    name: z.string(),
    configured: z.boolean(),
    source: z.enum(['environment', 'stored', 'gateway']).nullable(),
    baseURL: z.string().nullable(),
    requires: z.array(z.enum(['apiKey', 'baseURL'])),
    keyVariable: z.string(),
    suggestedModels: z.array(z.string()),
  })
  .openapi('ModelProvider');

const defaultsSchema = z.object({ base: z.string(), structuredOutput: z.string(), summarizer: z.string() });
const trialSchema = z.object({ settings: modelSettingsSchema.extend({ model: modelNameSchema }) });
const reportSchema = z.object({
  ok: z.boolean(),
  model: z.string(),
  latencyMs: z.number(),
  text: z.string().optional(),
  error: z.string().optional(),
});

export const modelProviderEndpoints: Endpoint[] = [
  {
    method: 'get',
    path: PATH,
    tag,
    summary: 'List the model providers, and which are set up',
    replies: {
      200: dataOf(
        z.object({
          providers: z.array(providerSchema),
          defaultModels: defaultsSchema,
          defaultStopWhen: stopWhenSchema.required(),
        }),
      ),
    },
    handle: async ({ params }, { runtime, limits }) =>
      ok({
        ...(await runtime.providers.list(params.tenantId)),
        defaultStopWhen: resolveStopWhen([], limits.stepsPerGeneration),
      }),
  },
  {
    method: 'put',
    path: `${PATH}/{id}`,
    tag,
    summary: "Store a provider's key and URL, replacing both",
    body: keySchema,
    replies: { 200: dataOf(providerSchema) },
    async handle({ params, body }, { runtime }) {
      const { id } = parse(providerParams, params);
      await runtime.providers.save(params.tenantId, id, parse(keySchema, body));
      const { providers } = await runtime.providers.list(params.tenantId);
      return ok(providers.find((provider) => provider.id === id));
    },
  },
  {
    method: 'delete',
    path: `${PATH}/{id}`,
    tag,
    summary: "Forget a provider's stored key and URL",
    async handle({ params }, { runtime }) {
      await runtime.providers.remove(params.tenantId, parse(providerParams, params).id);
      return { status: 204 };
    },
  },
  {
    method: 'post',
    path: `${PATH}/test`,
    tag,
    summary: 'Ask a model for one word',
    body: trialSchema,
    replies: { 200: dataOf(reportSchema) },
    handle: async ({ params, body }, { runtime }) =>
      ok(await runtime.tryModel(params.tenantId, parse(trialSchema, body).settings)),
  },
];
