import { approvalEndpoints } from '../approvals/endpoints.ts';
import type { Services } from '../context.ts';
import { createRouter, type Router } from '../http/router.ts';
import { triggerEndpoints } from '../triggers/endpoints.ts';
import { webhookEndpoints } from '../webhooks/endpoints.ts';
import { addEndpoint, type Endpoint, TENANT_PATH } from './endpoint.ts';
import { fullAgentEndpoints } from './full-agent.ts';
import { fullProjectEndpoints } from './full-project.ts';
import { hookTrialEndpoints } from './hook-trials.ts';
import { projectEndpoints } from './projects.ts';
import { componentResources } from './resources/components.ts';
import { linkEndpoints } from './resources/links.ts';
import { relationResources } from './resources/relations.ts';
import { crudEndpoints } from './resources/resource-endpoints.ts';
import { skillFiles, skills } from './resources/skills.ts';
import { branchEndpoints } from './versions/branches.ts';
import { changeEndpoints } from './versions/changes.ts';
import { definitionEndpoint } from './versions/definition.ts';
import { historyEndpoints } from './versions/history.ts';
import { mergeEndpoints } from './versions/merge.ts';

const endpoints: Endpoint[] = [
  ...fullProjectEndpoints,
  ...fullAgentEndpoints,
  ...hookTrialEndpoints,
  ...triggerEndpoints,
  ...projectEndpoints(`${TENANT_PATH}/projects`),
  ...projectEndpoints('/tenants/{tenantId}/crud/projects'),
  ...[...componentResources, skills, skillFiles, ...relationResources].flatMap(crudEndpoints),
  ...linkEndpoints,
  definitionEndpoint,
  ...historyEndpoints,
  ...branchEndpoints,
  ...mergeEndpoints,
  ...changeEndpoints,
  ...approvalEndpoints,
  ...webhookEndpoints,
];

/** The routes that read and edit project definitions. */
export function manageRoutes(services: Services): Router {
  const router = createRouter();
  for (const endpoint of endpoints) addEndpoint(router, services, endpoint);
  return router;
}
