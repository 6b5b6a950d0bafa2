import { z } from '@hono/zod-openapi';
import { scheduledTriggerSchema } from '@tandem/agents-core';
import { mustFind } from '@tandem/agents-core/manage';
import { dueTimesAfter, findCronProblem, type Timing, timetableOf } from '@tandem/agents-core/runtime';
import { dataOf, pageOf, pageQuery, paginate } from '../http/schemas.ts';
import { type Endpoint, ok, PROJECT_PATH, parse } from '../manage/endpoint.ts';
import { firingOf } from './dispatch.ts';
import { fireByHand } from './invocation-endpoints.ts';
import { findTrigger, SCHEDULES, triggerScope } from './kinds.ts';
import { acceptedSchema } from './views.ts';

const PREVIEWED_TIMES = 5;

const { path, tag } = SCHEDULES;
const upcomingSchema = z.object({ triggerId: z.string(), name: z.string(), scheduledFor: z.iso.datetime() });
const previewBody = scheduledTriggerSchema
  .pick({ cronTimezone: true })
  .extend({ cronExpression: z.string() });

export const scheduleEndpoints: Endpoint[] = [
  {
    method: 'get',
    path: `${path}/upcoming-runs`,
    tag,
    summary: "List the next run of each of the agent's enabled schedules, soonest first",
    query: pageQuery,
    replies: { 200: pageOf(upcomingSchema) },
    async handle({ params, query, project }) {
      const { definition } = await project().read();
      const { scheduledTriggers = {} } = mustFind('agent', definition.agents, params.agentId);
      const runs = Object.values(scheduledTriggers)
        .filter(({ enabled }) => enabled !== false)
        .flatMap(({ id, name, ...timing }) =>
          nextTimes(timing, 1).map((scheduledFor) => ({ triggerId: id, name, scheduledFor })),
        )
        .sort((a, b) => a.scheduledFor.localeCompare(b.scheduledFor));
      return { status: 200, body: paginate(runs, query(pageQuery)) };
    },
  },
  {
    method: 'post',
    path: `${path}/{id}/run`,
    tag,
    summary: 'Run a schedule now, even if it is turned off',
    replies: { 200: acceptedSchema },
    async handle({ params, project }, services) {
      const schedule = findTrigger(SCHEDULES, (await project().read()).definition, params);
      return fireByHand(services, { ...triggerScope(SCHEDULES, params), ...firingOf(schedule) });
    },
  },
  {
    method: 'post',
    path: `${PROJECT_PATH}/scheduled-triggers/preview`,
    tag,
    summary: 'Give the next times of a cron expression, or what is wrong with it',
    body: previewBody,
    replies: { 200: dataOf(z.object({ times: z.array(z.iso.datetime()), error: z.string().optional() })) },
    async handle({ body }) {
      const timing = parse(previewBody, body);
      const error = findCronProblem(timing.cronExpression);
      return ok({ times: error ? [] : nextTimes(timing, PREVIEWED_TIMES), error });
    },
  },
];

function nextTimes(timing: Timing, count: number): string[] {
  return dueTimesAfter(timetableOf(timing), Date.now(), count).map((time) => new Date(time).toISOString());
}
