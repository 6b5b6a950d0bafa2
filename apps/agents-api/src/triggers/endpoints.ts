import type { Endpoint } from '../manage/endpoint.ts';
import { invocationEndpoints, webhookRerunEndpoint } from './invocation-endpoints.ts';
import { SCHEDULES, WEBHOOKS } from './kinds.ts';
import { scheduleEndpoints } from './schedule-endpoints.ts';
import { userEndpoints } from './user-endpoints.ts';

/** They go before the routes of single components, which would take `upcoming-runs` for an id. */
export const triggerEndpoints: Endpoint[] = [
  ...scheduleEndpoints,
  webhookRerunEndpoint,
  ...[WEBHOOKS, SCHEDULES].flatMap((kind) => [...invocationEndpoints(kind), ...userEndpoints(kind)]),
];
