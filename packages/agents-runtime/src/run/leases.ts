import { renewLeases } from '@tandem/agents-core/runtime';
import type { RuntimeServices } from '../services.ts';
import type { Run } from './run.ts';
import { cancelled } from './run-error.ts';
import { conversationLost } from './store-events.ts';

/** Renews the runs' leases in one statement, and stops those that turn out to be lost or cancelled. */
export async function keepHold({ stores, limits }: RuntimeServices, runs: readonly Run[]): Promise<void> {
  if (runs.length === 0) return;
  const heldUntil = Date.now() + limits.runLeaseMs;
  const leases = runs.map(({ scope, id, log }) => ({ ...scope, runId: id, takenAtSeq: log.takenAtSeq }));
  const renewed = await renewLeases(stores.runtime)({ leases, leaseMs: limits.runLeaseMs });

  const held = new Map(renewed.map((lease) => [lease.runId, lease]));
  for (const run of runs) {
    const lease = held.get(run.id);
    // One that is just storing its end has no lease either, and needs no stopping.
    if (!lease) run.controller.abort(conversationLost());
    else if (lease.cancelRequested) run.controller.abort(cancelled());
    else run.heldUntil = heldUntil;
  }
}

/** The log refuses a process that has lost its run, but a tool would not. So one that may have stalled asks first. */
export async function confirmHold(run: Run): Promise<void> {
  if (Date.now() >= run.heldUntil) await keepHold(run.services, [run]);
}
