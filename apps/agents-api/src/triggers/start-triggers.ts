import type { Services } from '../context.ts';
import { INVOCATIONS } from './dispatch.ts';
import { InvocationRunner } from './invocation-runner.ts';
import { Scheduler } from './scheduler.ts';

/** Has this process fire schedules and run invocations, in the background. */
export function startTriggers(services: Services): Scheduler {
  const runner = new InvocationRunner(services);
  services.jobs.work(INVOCATIONS, (job, { signal }) => runner.advance(job, signal));
  const scheduler = new Scheduler(services);
  scheduler.wake();
  return scheduler;
}
