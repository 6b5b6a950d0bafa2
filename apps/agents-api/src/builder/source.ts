import { z } from '@hono/zod-openapi';
import { jsonObjectSchema, PlatformError, type ProjectDefinition, parseProject } from '@tandem/agents-core';
import { validateProject } from '@tandem/agents-core/manage';
import { dataOf } from '../http/schemas.ts';
import { type Endpoint, ok, PROJECT_PATH, parse } from '../manage/endpoint.ts';

const componentSchema = z.object({
  kind: z
    .enum([
      'project',
      'agent',
      'subAgent',
      'mcpTool',
      'functionTool',
      'functionDefinition',
      'hook',
      'externalAgent',
      'dataComponent',
      'artifactComponent',
      'statusComponent',
      'credential',
      'trigger',
      'scheduledTrigger',
      'contextConfig',
      'headers',
    ])
    .describe('The name of its builder in the SDK.'),
  id: z.string().describe("A hook's is that of its definition."),
  agentId: z.string().optional().describe('Its agent, if it belongs to one.'),
});
const bodySchema = componentSchema.extend({
  definition: jsonObjectSchema.optional().describe('The project with unsaved edits. Default: what is saved.'),
});
const fileSchema = z.object({ path: z.string(), source: z.string() });

/** Gives the file that declares a component, or nothing if the project has no such component. */
export type SourceGenerator = (
  definition: ProjectDefinition,
  component: z.infer<typeof componentSchema>,
) => Promise<z.infer<typeof fileSchema> | undefined>;

export const sourceEndpoint: Endpoint = {
  method: 'post',
  path: `${PROJECT_PATH}/source`,
  tag: 'Builder',
  summary: 'Show one component as TypeScript',
  body: bodySchema,
  replies: { 200: dataOf(fileSchema) },
  async handle(request, { generateSource, limits }) {
    const { definition: edited, ...component } = parse(bodySchema, request.body);
    if (!generateSource) {
      throw new PlatformError(
        'service_unavailable',
        'Only a server that the inkeep command started generates source.',
      );
    }
    const definition = edited
      ? validateProject(parseProject({ id: request.params.projectId, ...edited }).definition, { limits })
      : (await request.project().read()).definition;
    const file = await generateSource(definition, component);
    if (file) return ok(file);
    const place = component.agentId
      ? `in the agent "${component.agentId}"`
      : 'in the project. If an agent owns it, give "agentId"';
    throw new PlatformError('not_found', `There is no ${component.kind} "${component.id}" ${place}.`);
  },
};
