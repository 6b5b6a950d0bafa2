import { PlatformError } from '@tandem/agents-core';
import { type Database, toStorableJson } from '@tandem/agents-core/db';
import type { Job, PgBoss } from 'pg-boss';
import type { Logger } from 'pino';
import { inTransaction, isBossInstalled, startBoss } from './boss.ts';
import type { EnqueueOptions, JobHandler, Queue } from './queue.ts';
import { createQueue, startWorkers, type Workers } from './workers.ts';

export interface JobsOptions {
  /** The runtime store, and its URL. */
  store: Database;
  databaseUrl: string;
  logger: Logger;
  /** How long `close` waits for the jobs in hand. */
  drainMs: number;
}

const TICK_MS = 2000;

/**
 * Background work, shared by every process on the database. pg-boss is loaded only once some process has
 * enqueued a job, so a server that has none pays nothing for it.
 */
export class Jobs {
  readonly #options: JobsOptions;
  readonly #handlers = new Map<Queue<object>, JobHandler<never>>();
  readonly #workers = new Map<Queue<object>, Workers>();
  readonly #createdQueues = new Set<string>();
  readonly #draining = new AbortController();
  #boss: Promise<PgBoss> | undefined;
  #tick: Promise<void> | undefined;
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(options: JobsOptions) {
    this.#options = options;
  }

  /** Has this process work on a queue. Call it before `start`. */
  work<Data extends object>(queue: Queue<Data>, handler: JobHandler<Data>): void {
    this.#handlers.set(queue, handler);
  }

  /** Begins to look for jobs, in the background. */
  start(): void {
    this.#wake();
    this.#timer = setInterval(() => this.#wake(), TICK_MS).unref();
  }

  /** The data is stored as `jsonb`, which does not keep the order of keys. It works until `close`. */
  async enqueue<Data extends object>(
    queue: Queue<Data>,
    data: Data,
    { transaction, startAfter }: EnqueueOptions = {},
  ): Promise<void> {
    const boss = await this.#open(queue);
    await boss.send(queue.name, JSON.parse(toStorableJson(data)), {
      retryLimit: queue.retry.limit,
      retryDelay: queue.retry.delaySeconds,
      retryDelayMax: queue.retry.maxDelaySeconds,
      retryBackoff: true,
      ...(startAfter && startAfter.getTime() > Date.now() && { startAfter }),
      ...(transaction && { db: await inTransaction(transaction) }),
    });
    if (this.#workers.size < this.#handlers.size) this.#wake();
  }

  /** Takes no more jobs, aborts the signals of those in hand, and waits for them. The rest are retried. */
  async drain(): Promise<void> {
    clearInterval(this.#timer);
    this.#draining.abort();
    await this.#tick;
    const boss = await this.#boss?.catch(() => undefined);
    await boss?.stop({ close: false, timeout: this.#options.drainMs });
  }

  async close(): Promise<void> {
    await this.drain();
    this.#isClosed = true;
    const boss = await this.#boss?.catch(() => undefined);
    await boss?.stop();
  }

  async #open(queue: Queue<object>): Promise<PgBoss> {
    if (this.#isClosed) throw new PlatformError('service_unavailable', 'The server is shutting down.');
    this.#boss ??= startBoss(this.#options.databaseUrl, this.#options.logger).catch((error) => {
      this.#boss = undefined;
      throw error;
    });
    const boss = await this.#boss;
    if (!this.#createdQueues.has(queue.name)) await createQueue(boss, queue);
    this.#createdQueues.add(queue.name);
    return boss;
  }

  #wake(): void {
    if (this.#draining.signal.aborted) return;
    this.#tick ??= this.#lookForJobs()
      .catch((err) => this.#options.logger.warn({ err }, 'Background jobs cannot start. Trying again.'))
      .finally(() => {
        this.#tick = undefined;
      });
  }

  async #lookForJobs(): Promise<void> {
    if (!this.#boss && !(await isBossInstalled(this.#options.store))) return;
    for (const [queue, handler] of this.#handlers) {
      if (this.#draining.signal.aborted) return;
      const workers = this.#workers.get(queue);
      if (workers) workers.wakeOne();
      else {
        const boss = await this.#open(queue);
        this.#workers.set(queue, await startWorkers(boss, queue, (job) => this.#handle(job, handler)));
      }
    }
  }

  async #handle(job: Job, handler: JobHandler<never>): Promise<void> {
    const attempt = job.retryCount + 1;
    try {
      // `work` and `enqueue` tie the data to the handler by the queue's type.
      await handler(job.data as never, {
        attempt,
        signal: AbortSignal.any([job.signal, this.#draining.signal]),
      });
    } catch (err) {
      this.#options.logger.warn({ err, queue: job.name, jobId: job.id, attempt }, 'A background job failed.');
      throw err;
    }
  }
}
