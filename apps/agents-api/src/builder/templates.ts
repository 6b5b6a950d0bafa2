import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from '@hono/zod-openapi';
import { hookDefinitionSchema, hookSchema, PlatformError, type ProjectDefinition } from '@tandem/agents-core';
import { dataOf } from '../http/schemas.ts';
import { type Endpoint, ok } from '../manage/endpoint.ts';
import { definitionSchema } from '../manage/versions/schemas.ts';

/** The template whose hooks are offered one by one. It is no project to start from. */
const RECIPES_ID = 'hook-recipes';

const settingsSchema = hookSchema.pick({ tools: true, onError: true, sandboxConfig: true });
const recipeSchema = hookDefinitionSchema.extend({
  hookPoint: hookSchema.shape.hookPoint,
  settings: settingsSchema,
});
const templateSchema = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string().optional(),
  definition: definitionSchema,
});

export const templatesEndpoint: Endpoint = {
  method: 'get',
  path: '/manage/templates',
  tag: 'Builder',
  summary: 'List the projects and hooks to start from',
  replies: {
    200: dataOf(z.object({ projects: z.array(templateSchema), hookRecipes: z.array(recipeSchema) })),
  },
  async handle(_request, { distFolder }) {
    const text = await readFile(join(distFolder, 'templates.json'), 'utf8').catch((cause) => {
      throw new PlatformError('service_unavailable', 'The templates are not built. Run "npm run build".', {
        cause,
      });
    });
    const templates: ProjectDefinition[] = JSON.parse(text);
    return ok({
      projects: templates
        .filter(({ id }) => id !== RECIPES_ID)
        .map((definition) => ({
          id: definition.id,
          name: definition.name,
          description: definition.description,
          definition,
        })),
      hookRecipes: templates.filter(({ id }) => id === RECIPES_ID).flatMap(recipesOf),
    });
  },
};

/** A recipe is a hook that has an agent to itself. The others work only as a chain. */
function recipesOf({ hooks = {}, hookDefinitions = {} }: ProjectDefinition): z.infer<typeof recipeSchema>[] {
  return Object.values(hooks).flatMap((hook) => {
    const code = hook.agentId === hook.hookDefinitionId && hookDefinitions[hook.hookDefinitionId];
    return code ? { ...code, hookPoint: hook.hookPoint, settings: settingsSchema.parse(hook) } : [];
  });
}
