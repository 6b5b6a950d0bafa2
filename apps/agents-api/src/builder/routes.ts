import type { Services } from '../context.ts';
import { createRouter, type Router } from '../http/router.ts';
import { addEndpoint, type Endpoint } from '../manage/endpoint.ts';
import { usageEndpoint } from '../run/conversations/usage.ts';
import { credentialStoreEndpoints } from '../secrets/credential-stores.ts';
import { modelProviderEndpoints } from '../secrets/model-providers.ts';
import { toolTrialEndpoints } from '../trials/tools.ts';
import { draftEndpoint } from './drafts.ts';
import { layoutEndpoints } from './layouts.ts';
import { sourceEndpoint } from './source.ts';
import { templatesEndpoint } from './templates.ts';

const endpoints: Endpoint[] = [
  ...layoutEndpoints,
  draftEndpoint,
  sourceEndpoint,
  templatesEndpoint,
  ...toolTrialEndpoints,
  ...credentialStoreEndpoints,
  ...modelProviderEndpoints,
  usageEndpoint,
];

/** The manage routes that the builder needs besides those that edit a definition. */
export function builderRoutes(services: Services): Router {
  const router = createRouter();
  for (const endpoint of endpoints) addEndpoint(router, services, endpoint);
  return router;
}
