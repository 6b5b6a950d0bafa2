import { z } from '@hono/zod-openapi';
import { idSchema, type ProjectDefinition, skillUseSchema, toolUseSchema } from '@tandem/agents-core';
import {
  type AgentLink,
  agentLink,
  type LinkKind,
  linkCollection,
  mustFind,
} from '@tandem/agents-core/manage';
import { AGENT_PATH, type Endpoint, type Params } from '../endpoint.ts';
import { toView, withNulls } from '../views/view.ts';
import { artifactComponents, dataComponents, functionTools } from './components.ts';
import { findItem, type Resource } from './resource.ts';
import { createEndpoint, deleteEndpoint, listEndpoint } from './resource-endpoints.ts';
import { skills } from './skills.ts';

interface LinkRoutes {
  kind: LinkKind;
  segment: string;
  target: Resource;
  targetField: string;
  options?: z.ZodRawShape;
  /** Where a sub-agent's links are listed, and where one is deleted. */
  listPaths: string[];
  deletePath: string;
}

const OF_SUB_AGENT = '/agent/{subAgentId}';
const componentPaths = { listPaths: [OF_SUB_AGENT], deletePath: `${OF_SUB_AGENT}/component/{id}` };

const LINK_ROUTES: LinkRoutes[] = [
  {
    kind: 'dataComponentLinks',
    segment: 'sub-agent-data-components',
    target: dataComponents,
    targetField: 'dataComponentId',
    ...componentPaths,
  },
  {
    kind: 'artifactComponentLinks',
    segment: 'sub-agent-artifact-components',
    target: artifactComponents,
    targetField: 'artifactComponentId',
    ...componentPaths,
  },
  {
    kind: 'skillLinks',
    segment: 'sub-agent-skills',
    target: skills,
    targetField: 'skillId',
    options: skillUseSchema.omit({ id: true }).partial().shape,
    listPaths: [OF_SUB_AGENT],
    deletePath: `${OF_SUB_AGENT}/skill/{id}`,
  },
  {
    kind: 'functionToolLinks',
    segment: 'sub-agent-function-tools',
    target: functionTools,
    targetField: 'functionToolId',
    options: toolUseSchema.pick({ toolPolicies: true }).shape,
    listPaths: [OF_SUB_AGENT, '/sub-agent/{subAgentId}'],
    deletePath: '/sub-agent/{subAgentId}/function-tool/{id}',
  },
];

/** These routes know a link by what it leads to: they return that component, with the link's fields added. */
function linkResource({ kind, segment, target, targetField, options }: LinkRoutes): Resource<AgentLink> {
  return {
    noun: `${target.noun} link`,
    path: `${AGENT_PATH}/${segment}`,
    schema: z.object({ subAgentId: idSchema, [targetField]: idSchema, ...options }),
    collection: (params) => linkCollection([kind], params),
    toItem: ({ subAgentId, [targetField]: targetId, ...rest }, { agentId }) =>
      agentLink(agentId, String(subAgentId), { kind, targetId: String(targetId), ...rest }),
    toFields: (link) => ({ ...link, [targetField]: link.targetId }),
    added: {
      shape: withNulls(target.schema).shape,
      of: ({ targetId }, project, params) =>
        toView(target.schema, target.toFields(findItem(target, project, { ...params, id: targetId }))),
    },
  };
}

export const linkEndpoints: Endpoint[] = LINK_ROUTES.flatMap((routes) => {
  const resource = linkResource(routes);
  function findByTarget(project: ProjectDefinition, params: Params): AgentLink {
    const links = resource.collection(params).list(project);
    return mustFind(resource.noun, Object.fromEntries(links.map((link) => [link.targetId, link])), params.id);
  }
  return [
    createEndpoint(resource),
    ...routes.listPaths.map((path) => listEndpoint(resource, resource.path + path)),
    deleteEndpoint(resource, resource.path + routes.deletePath, findByTarget),
  ];
});
