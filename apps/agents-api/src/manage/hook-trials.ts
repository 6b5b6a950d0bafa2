import { z } from '@hono/zod-openapi';
import {
  briefingSchema,
  type HookInputs,
  type HookPoint,
  hookDefinitionSchema,
  hookSchema,
  jsonObjectSchema,
  jsonSchema,
  type ProjectDefinition,
} from '@tandem/agents-core';
import { mustFind } from '@tandem/agents-core/manage';
import type { Services } from '../context.ts';
import { dataOf } from '../http/schemas.ts';
import { type Endpoint, type ManageRequest, PROJECT_PATH, parse, type Reply } from './endpoint.ts';

const tool = z
  .strictObject({
    name: z.string().default('example_tool'),
    type: z.enum(['mcp', 'function', 'relation']).default('function'),
    readonly: z.boolean().optional(),
    sideEffects: z.boolean().optional(),
  })
  .transform(({ name, type, ...given }) => {
    const readonly = given.readonly ?? !(given.sideEffects ?? type !== 'relation');
    return { name, type, readonly, sideEffects: given.sideEffects ?? !readonly };
  })
  .prefault({});
const args = jsonObjectSchema.default({});
const subAgent = z
  .strictObject({ agentId: z.string().default('example'), name: z.string().default('Example') })
  .prefault({});

/** Strict, so that a misspelt field is not silently replaced by its default. */
const SAMPLES = {
  'before-args': z.strictObject({ tool, args }),
  'after-result': z.strictObject({
    tool,
    args,
    result: jsonSchema.default(null),
    isError: z.boolean().default(false),
  }),
  'before-delegation': z.strictObject({
    subAgent,
    delegationType: z.enum(['delegate', 'transfer']).default('delegate'),
    payload: briefingSchema.default({ systemPrompt: '', messages: [] }),
  }),
  'after-delegation': z.strictObject({ subAgent, result: jsonSchema.default('') }),
} satisfies { [Point in HookPoint]: z.ZodType<HookInputs[Point]> };

const amount = z.number().min(0);
const trialSchema = z.strictObject({
  sample: jsonObjectSchema.default({}).describe("What the hook's point adds to its context."),
  variableBag: jsonObjectSchema.default({}),
  headers: jsonObjectSchema.default({}),
  usage: z
    .strictObject({
      inputTokens: amount.default(0),
      outputTokens: amount.default(0),
      totalTokens: amount.optional(),
      cost: amount.default(0),
    })
    .prefault({}),
});

const codeSchema = z.object({
  ...hookDefinitionSchema.pick({ executeCode: true, dependencies: true }).shape,
  ...hookSchema.pick({ hookPoint: true, sandboxConfig: true }).shape,
});
const unsavedTrialSchema = trialSchema.extend(codeSchema.shape);

const reportSchema = z
  .object({
    result: jsonObjectSchema.optional().describe('What the hook returned, unless it failed.'),
    error: z.string().optional(),
    logs: z.array(z.string()),
    durationMs: z.number(),
    variableBag: jsonObjectSchema,
    artifacts: z.array(
      z.object({
        artifactId: z.string(),
        key: z.string(),
        mimeType: z.string(),
        size: z.number(),
        content: z.string(),
      }),
    ),
  })
  .openapi('HookTestReport');

const shared = { method: 'post', tag: 'Hooks', replies: { 200: dataOf(reportSchema) } } as const;

export const hookTrialEndpoints: Endpoint[] = [
  {
    ...shared,
    path: `${PROJECT_PATH}/hooks/test`,
    summary: 'Run unsaved hook code on a sample',
    body: unsavedTrialSchema,
    async handle(request, services) {
      const trial = parse(unsavedTrialSchema, request.body);
      return runTrial(services, request, (await request.project().read()).definition, trial);
    },
  },
  {
    ...shared,
    path: `${PROJECT_PATH}/hooks/{id}/test`,
    summary: 'Run a hook on a sample',
    body: trialSchema,
    async handle(request, services) {
      const trial = parse(trialSchema, request.body);
      const { definition: project } = await request.project().read();
      const hook = mustFind('hook', project.hooks, request.params.id);
      const code = mustFind('hook definition', project.hookDefinitions, hook.hookDefinitionId);
      return runTrial(services, request, project, { ...hook, ...code, ...trial });
    },
  },
];

async function runTrial(
  { runtime }: Services,
  { params: { tenantId, projectId } }: ManageRequest,
  project: ProjectDefinition,
  { hookPoint, executeCode, dependencies, usage, ...trial }: z.infer<typeof unsavedTrialSchema>,
): Promise<Reply> {
  const data = await runtime.tryHook({
    scope: { tenantId, projectId },
    project,
    point: hookPoint,
    definition: { executeCode, dependencies },
    sandboxConfig: trial.sandboxConfig,
    input: parse(z.object({ sample: SAMPLES[hookPoint] }), trial).sample,
    bag: trial.variableBag,
    headers: trial.headers,
    usage: { ...usage, totalTokens: usage.totalTokens ?? usage.inputTokens + usage.outputTokens },
  });
  return { status: 200, body: { data } };
}
