import { statSync } from 'node:fs';
import type { Path, ProjectDefinition } from '@tandem/agents-core';
import { toStoredForm } from '@tandem/agents-core/stored-form';
import { type Change, describePath, diffDefinitions, isSameJson, valueAt } from '@tandem/agents-core/sync';
import { loadProjectAfresh } from '../loader/load-afresh.ts';
import { type LoadedProject, type LoadRequest, noProjectError } from '../loader/load-project.ts';
import { findRecordedBase, inferBase } from '../sync/base.ts';
import { createMerger, type Question, type Strategy, settleFirst } from '../sync/conflicts.ts';
import { inFormOf } from '../sync/form.ts';
import { saveRecord } from '../sync/records.ts';
import type { RemoteProject, Version } from '../sync/remote-project.ts';
import { copyPaths } from '../sync/server-only.ts';
import { showConflict } from '../sync/show.ts';
import { displayPath } from '../terminal/output.ts';
import { describeHeldCredentials, findEnvironmentCredentials } from './environment-credentials.ts';
import type { Blocked, FileChange, Repair, SourcePlan } from './update-source.ts';

export interface PullRequest {
  request: LoadRequest;
  remote: RemoteProject;
  branch: string;
  head: Version;
  /** `undefined` for a folder with no project in it. */
  local: LoadedProject | undefined;
  /** When the load began. A file that was saved since is not written. */
  loadedAt: number;
  repair?: Repair;
  strategy: Strategy;
  force?: boolean;
  dryRun?: boolean;
}

export interface PullResult {
  /** What the source holds now. */
  definition: ProjectDefinition;
  /** What the pull did to it. */
  changes: Change[];
  /** What a push would send. */
  kept: Change[];
  files: FileChange[];
  warnings: string[];
  /** Set when files were regenerated, and their author will want to look at what they held. */
  backupDirectory?: string;
}

interface Planned {
  plan: SourcePlan;
  target: ProjectDefinition;
}

/**
 * Merges a branch's head into the source. The next base is the server's version, never the merged result:
 * what the pull kept of the source's then still counts as its change, for the next push to send.
 */
export async function pullChanges(pull: PullRequest): Promise<PullResult> {
  const { request, remote, branch, head, local, force, dryRun } = pull;
  const directory = request.projectDirectory;
  const loaded = local ? toStoredForm(local.definition) : { id: remote.id, name: '' };
  const base =
    local && ((await findRecordedBase(directory, remote, head)) ?? (await inferBase(loaded, remote, head)));
  const source = inFormOf(base ?? head.definition, loaded);

  const held = local ? await findEnvironmentCredentials(request, { source, server: head.definition }) : [];
  const theirs = copyPaths(held, source, head.definition);
  const merged =
    local && !force ? await createMerger(pull.strategy).merge({ base, ours: source, theirs }) : theirs;

  const isCurrent = local && !force && !pull.repair && diffDefinitions(source, merged).length === 0;
  const { plan, target } = isCurrent
    ? { plan: undefined, target: source }
    : await planEdits(pull, { loaded, source }, merged);
  const isEditedHere = (path: Path): boolean => !isSameJson(valueAt(source, path), valueAt(base, path));
  const replacesEdits = diffDefinitions(source, target).some(({ path }) => isEditedHere(path));
  const written = plan && !dryRun ? await write(plan, pull.loadedAt, replacesEdits) : undefined;
  const definition =
    plan && !dryRun ? inFormOf(target, await writtenDefinition(request, { plan, target }, source)) : target;

  // What did not reach the source is not synced: it has to stay the server's change, or a push would undo it.
  const unwritten = diffDefinitions(target, definition).map(({ path }) => path);
  const next = copyPaths(
    [...held, ...unwritten.filter(isEditedHere)],
    base,
    copyPaths(unwritten, definition, head.definition),
  );
  if (!dryRun) saveRecord(directory, remote, { branch, hash: head.hash, base: next });

  return {
    definition,
    changes: diffDefinitions(source, definition),
    kept: diffDefinitions(theirs, target),
    files: plan?.files ?? [],
    warnings: [
      ...describeHeldCredentials(request, held),
      ...(plan?.skipped ?? []).map(({ agentId, reason }) => `Skipped the agent "${agentId}". ${reason}`),
      ...(plan?.notes ?? []),
    ],
    backupDirectory: force || pull.repair ? written?.backupDirectory : undefined,
  };
}

/** A change that would replace code is a conflict: `ours` keeps the code, and `theirs` writes the value over it. */
async function planEdits(
  pull: PullRequest,
  { loaded, source }: Record<'loaded' | 'source', ProjectDefinition>,
  merged: ProjectDefinition,
): Promise<Planned> {
  const { planSourceUpdate } = await import('./update-source.ts');
  const { request, local, repair, force: regenerate, strategy } = pull;
  const settled: Record<'ours' | 'theirs', Path[]> = { ours: [], theirs: [] };
  const isSettled = ({ path }: Blocked): boolean =>
    [...settled.ours, ...settled.theirs].some((each) => isSameJson([...each], [...path]));
  // A value that stays is left in the form that its code gives.
  const staying = (regenerate ? [] : diffDefinitions(source, loaded))
    .filter(({ path, before }) => isSameJson(before, valueAt(merged, path)))
    .map(({ path }) => path);

  while (true) {
    const target = copyPaths(settled.ours, source, merged);
    const plan = await planSourceUpdate({
      request,
      local,
      repair,
      regenerate,
      target: copyPaths([...staying, ...settled.ours], loaded, target),
      overwrite: settled.theirs,
    });
    if (plan.blocked.length === 0) return { plan, target };

    const open = plan.blocked.filter((blocked) => !isSettled(blocked));
    if (open.length === 0) {
      const places = plan.blocked.map((each) => `- ${placeOf(each)} (${describePath(each.path, merged)})`);
      throw new Error(`Nothing was changed, since this code has to be edited by hand:\n${places.join('\n')}`);
    }
    const questions = open.map((blocked) => questionAbout(blocked, source, merged));
    for (const [index, { path }] of open.entries())
      settled[await settleFirst(questions.slice(index), strategy)].push(path);
  }
}

function questionAbout(blocked: Blocked, source: ProjectDefinition, merged: ProjectDefinition): Question {
  const { path } = blocked;
  const conflict = { path, base: undefined, ours: valueAt(source, path), theirs: valueAt(merged, path) };
  return {
    text: `${showConflict(conflict, merged)}\n  ${placeOf(blocked)}`,
    sides: { ours: 'the code stays', theirs: "the server's value replaces it" },
  };
}

function placeOf({ file, line, reason }: Blocked): string {
  return `${displayPath(file)}:${line}: ${reason}`;
}

function write(plan: SourcePlan, loadedAt: number, replacesEdits: boolean): ReturnType<SourcePlan['write']> {
  const now = Date.now() + 1;
  const saved = plan.files.find(({ path }) => {
    const changedAt = statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0;
    // A time in the future is another machine's clock, on a shared drive.
    return changedAt > loadedAt + 1 && changedAt <= now;
  });
  if (saved)
    throw new Error(
      `${displayPath(saved.path)} was saved during the pull, so nothing was changed. Pull again.`,
    );
  return plan.write({ replacesEdits });
}

/** What the source gives now, which is less than the target if an agent was skipped. */
async function writtenDefinition(
  request: LoadRequest,
  { plan, target }: Planned,
  source: ProjectDefinition,
): Promise<ProjectDefinition> {
  if (plan.files.length === 0) return source;
  if (plan.skipped.length === 0) return target;
  const loaded = await loadProjectAfresh({ ...request, traceOrigins: false });
  if (!loaded) throw noProjectError(request.projectDirectory);
  return toStoredForm(loaded.definition);
}
