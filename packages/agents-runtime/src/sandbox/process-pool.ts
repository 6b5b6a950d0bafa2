import { type Limits, messageOf } from '@tandem/agents-core';
import { closedError, SandboxError } from './sandbox-error.ts';
import type { SandboxProcess } from './sandbox-process.ts';

/** Which processes can serve a call, and how to start one. */
export interface Placement {
  project: string;
  /** Calls of one project share processes when this is equal too. */
  variant: string;
  start(): SandboxProcess;
}

export interface Lease {
  worker: SandboxProcess;
  release(): void;
}

interface Waiter {
  since: number;
  resolve(lease: Lease): void;
  reject(reason: unknown): void;
}

interface Group extends Placement {
  key: string;
  workers: Set<SandboxProcess>;
  /** Longest idle first. Calls take from the end, so that a surplus stays idle and is reaped. */
  idle: { worker: SandboxProcess; since: number }[];
  waiters: Waiter[];
  starting: number;
  servedAt: number;
  grownAt: number;
}

/** A queue that stands still this long is behind slow calls, and a new process is worth its cost. */
const STALLED_MS = 40;
/** So it is when the queue moves but a call has waited this long. */
const BACKLOG_MS = 250;
const REVIEW_MS = 20;
/** All but the last idle process of a group go after this. */
const SURPLUS_IDLE_MS = 30_000;

/** Lends out warm processes, one call at a time each. Quick calls queue; slow ones make the pool grow. */
export class ProcessPool {
  private readonly limits: Limits;
  private readonly groups = new Map<string, Group>();
  private readonly exits = new Set<Promise<void>>();
  private readonly reaper: NodeJS.Timeout;
  private review: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(limits: Limits) {
    this.limits = limits;
    this.reaper = setInterval(() => this.reap(), Math.min(limits.sandboxIdleMs, SURPLUS_IDLE_MS) / 2).unref();
  }

  acquire(placement: Placement, signal: AbortSignal): Promise<Lease> {
    signal.throwIfAborted();
    if (this.closed) throw closedError();
    const group = this.groupFor(placement);
    for (let idle = group.idle.pop(); idle; idle = group.idle.pop()) {
      if (idle.worker.reusable) return Promise.resolve(this.lend(group, idle.worker));
      this.retire(group, idle.worker);
    }
    return this.wait(group, signal);
  }

  async close(): Promise<void> {
    this.closed = true;
    clearInterval(this.reaper);
    clearTimeout(this.review);
    for (const group of this.groups.values()) {
      for (const waiter of group.waiters.splice(0)) waiter.reject(closedError());
      for (const worker of group.workers) worker.stop(closedError());
    }
    await Promise.all(this.exits);
  }

  private groupFor(placement: Placement): Group {
    const key = `${placement.project}\n${placement.variant}`;
    let group = this.groups.get(key);
    if (!group) {
      group = {
        ...placement,
        key,
        workers: new Set(),
        idle: [],
        waiters: [],
        starting: 0,
        servedAt: 0,
        grownAt: 0,
      };
      this.groups.set(key, group);
    }
    return group;
  }

  private wait(group: Group, signal: AbortSignal): Promise<Lease> {
    let onAbort: () => void;
    return new Promise<Lease>((resolve, reject) => {
      const waiter = { since: performance.now(), resolve, reject };
      onAbort = () => {
        group.waiters = group.waiters.filter((other) => other !== waiter);
        reject(signal.reason);
      };
      signal.addEventListener('abort', onAbort);
      group.waiters.push(waiter);
      if (group.workers.size === 0) this.grow(group, 1);
      this.scheduleReview();
    }).finally(() => signal.removeEventListener('abort', onAbort));
  }

  private lend(group: Group, worker: SandboxProcess): Lease {
    group.servedAt = performance.now();
    return { worker, release: () => this.release(group, worker) };
  }

  private release(group: Group, worker: SandboxProcess): void {
    const claimant = this.claimantOver(group);
    if (worker.reusable && !claimant) {
      this.offer(group, worker);
      return;
    }
    this.retire(group, worker);
    if (claimant) this.grow(claimant, 1);
  }

  private offer(group: Group, worker: SandboxProcess): void {
    const waiter = group.waiters.shift();
    if (waiter) waiter.resolve(this.lend(group, worker));
    else group.idle.push({ worker, since: performance.now() });
  }

  private retire(group: Group, worker: SandboxProcess): void {
    worker.stop();
    group.workers.delete(worker);
    group.idle = group.idle.filter((idle) => idle.worker !== worker);
  }

  /** Replies that arrived while the server was busy are read first, so that its own lag is not a stall. */
  private scheduleReview(): void {
    this.review ??= setTimeout(() => setImmediate(() => this.reviewQueues()), REVIEW_MS);
  }

  private reviewQueues(): void {
    this.review = undefined;
    for (const group of this.needyGroups()) {
      this.grow(group, Math.min(group.waiters.length, Math.max(1, group.workers.size)));
    }
    if ([...this.groups.values()].some((group) => group.waiters.length > 0)) this.scheduleReview();
  }

  /** The groups that should have another process: the project with the fewest first, then the longest wait. */
  private needyGroups(): Group[] {
    const now = performance.now();
    const waitingSince = (group: Group): number => group.waiters[0]?.since ?? now;
    const isNeedy = (group: Group): boolean =>
      group.workers.size === 0 ||
      now - group.servedAt > STALLED_MS ||
      now - Math.max(waitingSince(group), group.grownAt) > BACKLOG_MS;
    return [...this.groups.values()]
      .filter((group) => group.waiters.length > 0 && group.starting === 0 && isNeedy(group))
      .sort((a, b) => this.count(a.project) - this.count(b.project) || waitingSince(a) - waitingSince(b));
  }

  /** A group that has no room to grow, and a better claim than `holder` to the place of one of its processes. */
  private claimantOver(holder: Group): Group | undefined {
    if (!this.review || this.groups.size === 1) return undefined;
    return this.needyGroups().find(
      (group) =>
        group !== holder &&
        !this.hasRoom(group) &&
        (group.workers.size === 0 || this.count(group.project) + 1 < this.count(holder.project)),
    );
  }

  count(project?: string): number {
    let count = 0;
    for (const group of this.groups.values()) {
      if (project === undefined || group.project === project) count += group.workers.size;
    }
    return count;
  }

  /** No project gets more than three quarters of the places, so that its hung calls cannot shut others out. */
  private isAtShare({ project }: Group): boolean {
    return this.count(project) >= Math.ceil(this.limits.sandboxProcesses * 0.75);
  }

  private hasRoom(group: Group): boolean {
    return this.count() < this.limits.sandboxProcesses && !this.isAtShare(group);
  }

  /** Gives up the longest idle process whose place `group` could take. */
  private makeRoom(group: Group): boolean {
    const ownOnly = this.isAtShare(group);
    const [oldest] = [...this.groups.values()]
      .filter((owner) => !ownOnly || owner.project === group.project)
      .flatMap((owner) => owner.idle.map((idle) => ({ owner, ...idle })))
      .sort((a, b) => a.since - b.since);
    if (oldest) this.retire(oldest.owner, oldest.worker);
    return oldest !== undefined;
  }

  private grow(group: Group, count: number): void {
    for (let added = 0; added < count && (this.hasRoom(group) || this.makeRoom(group)); added++) {
      group.starting++;
      this.start(group).then(
        (worker) => {
          group.starting--;
          group.grownAt = performance.now();
          this.offer(group, worker);
        },
        (error) => {
          group.starting--;
          const failure = error instanceof SandboxError ? error : cannotStart(error);
          group.waiters.shift()?.reject(failure);
        },
      );
    }
  }

  private async start(group: Group): Promise<SandboxProcess> {
    const worker = group.start();
    group.workers.add(worker);
    this.exits.add(worker.exited);
    worker.exited.then(() => {
      this.exits.delete(worker.exited);
      this.retire(group, worker);
    });
    await worker.ready;
    return worker;
  }

  private reap(): void {
    const now = performance.now();
    const { sandboxIdleMs } = this.limits;
    for (const group of this.groups.values()) {
      for (const { worker, since } of group.idle) {
        const allowedMs = group.workers.size > 1 ? Math.min(SURPLUS_IDLE_MS, sandboxIdleMs) : sandboxIdleMs;
        if (now - since >= allowedMs) this.retire(group, worker);
      }
      if (group.workers.size === 0 && group.waiters.length === 0) this.groups.delete(group.key);
    }
  }
}

function cannotStart(error: unknown): SandboxError {
  return new SandboxError('unavailable', `The sandbox could not start: ${messageOf(error)}`);
}
