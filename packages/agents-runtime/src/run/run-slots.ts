import { type Limits, limitVariable, PlatformError, type ProjectScope } from '@tandem/agents-core';

/** Counts the runs of this process, and the messages that wait to become one, against their limits. */
export class RunSlots {
  readonly #limits: Limits;
  readonly #byProject = new Map<string, number>();
  #total = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  refuseIfFull(scope: ProjectScope): void {
    this.#check('concurrentRunsPerProject', this.#byProject.get(keyOf(scope)) ?? 0, 'This project');
    this.#check('concurrentRuns', this.#total, 'This server');
  }

  /** Never refuses, since a run that was once accepted must go on. Returns the function that frees the slot. */
  take(scope: ProjectScope): () => void {
    const key = keyOf(scope);
    this.#add(key, 1);
    return () => this.#add(key, -1);
  }

  #add(key: string, change: number): void {
    const count = (this.#byProject.get(key) ?? 0) + change;
    if (count > 0) this.#byProject.set(key, count);
    else this.#byProject.delete(key);
    this.#total += change;
  }

  #check(name: keyof Limits, count: number, holder: string): void {
    const limit = this.#limits[name];
    if (limit === 0 || count < limit) return;
    throw new PlatformError(
      'too_many_requests',
      `${holder} is at its limit of ${limit} runs at once (${limitVariable(name)}). Send the message again shortly.`,
      { retryAfterSeconds: 1 },
    );
  }
}

function keyOf({ tenantId, projectId }: ProjectScope): string {
  return `${tenantId}/${projectId}`;
}
