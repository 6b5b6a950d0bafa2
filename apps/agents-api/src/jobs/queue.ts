import type { Database } from '@tandem/agents-core/db';

/** A kind of background work. Its name and the shape of its data are stored, so they are kept for ever. */
export interface Queue<Data extends object> {
  name: string;
  /** How many of its jobs one process works on at once. */
  concurrency: number;
  /** After a handler throws or its process dies. The delay doubles each time, with jitter. */
  retry: { limit: number; delaySeconds: number; maxDelaySeconds: number };
  /** Never set. It ties `enqueue` and `work` to one type. */
  data?: Data;
}

export interface JobContext {
  /** From 1. */
  attempt: number;
  /** Aborts when the server begins to stop, the job has taken 15 minutes, or another process has taken it. */
  signal: AbortSignal;
}

/** A job runs at least once, so its handler must be safe to repeat. */
export type JobHandler<Data> = (data: Data, context: JobContext) => Promise<void>;

export interface EnqueueOptions {
  /** A transaction of the runtime store. The job exists only if that commits. */
  transaction?: Database;
  /** The job is picked up within two seconds of this time. By default it is picked up at once. */
  startAfter?: Date;
}
