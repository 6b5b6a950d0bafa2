import type { ProjectDefinition } from '@tandem/agents-core';
import { toStoredForm } from '@tandem/agents-core/stored-form';
import { type Change, diffDefinitions, mergeDefinitions, summarizeChanges } from '@tandem/agents-core/sync';
import { hasStatus } from '../server/api-client.ts';
import { findLastPush, findRecordedBase, inferBase, MERGED_MARK } from '../sync/base.ts';
import { createMerger, type Merger, type Strategy } from '../sync/conflicts.ts';
import { inFormOf } from '../sync/form.ts';
import { saveRecord } from '../sync/records.ts';
import { MAIN, type RemoteProject, type Version } from '../sync/remote-project.ts';
import { withIncompleteAgentsOf, withoutServerOnly, withSkillsOf } from '../sync/server-only.ts';
import { listChanges } from '../sync/show.ts';

const MAX_ATTEMPTS = 8;

export interface PushRequest {
  directory: string;
  remote: RemoteProject;
  branch: string;
  source: ProjectDefinition;
  strategy: Strategy;
  force?: boolean;
  dryRun?: boolean;
  message?: string;
  /** A pull follows at once, so a folder with no record need not be refused for what it has not seen. */
  isFollowedByPull?: boolean;
}

export interface PushResult {
  /** What the branch holds now. */
  definition: ProjectDefinition;
  /** What the push did to it. */
  changes: Change[];
  /** What a pull would bring. */
  unseen: Change[];
  isNewBranch: boolean;
}

interface Outcome {
  definition: ProjectDefinition;
  /**
   * The next base is the source, never the merged result. What the push kept of the server's then still
   * counts as the server's change, for the next pull to bring and the next push to keep.
   */
  base: ProjectDefinition;
}

/** Merges the source into a branch. If another writer gets in first, it merges again. */
export async function pushChanges(request: PushRequest): Promise<PushResult> {
  const merger = createMerger(request.strategy);
  for (let attempt = 1; ; attempt++) {
    try {
      return await attemptPush({ ...request, source: toStoredForm(request.source) }, merger);
    } catch (error) {
      if (!hasStatus(error, 409) || attempt === MAX_ATTEMPTS) throw error;
    }
  }
}

async function attemptPush(request: PushRequest, merger: Merger): Promise<PushResult> {
  const { directory, remote, branch, source } = request;
  const existing = await remote.find(branch);
  const head = existing ?? (await startOfBranch(request));
  const { definition, base } = head
    ? await reconcile(request, head, merger)
    : { definition: source, base: source };
  const changes = diffDefinitions(head?.definition ?? { id: source.id, name: '' }, definition);
  const result = {
    definition,
    changes,
    unseen: diffDefinitions(base, definition),
    isNewBranch: head !== existing,
  };
  if (request.dryRun) return result;

  if (head && !existing) await remote.createBranch(branch, head.hash);
  const hash =
    head && changes.length === 0
      ? head.hash
      : await remote.replace(branch, {
          definition,
          expectedHash: head?.hash ?? null,
          message: messageFor(request, result),
        });
  saveRecord(directory, remote, { branch, hash, base });
  return result;
}

async function startOfBranch({ remote, branch }: PushRequest): Promise<Version | undefined> {
  if (branch === MAIN) return undefined;
  const main = await remote.find(MAIN);
  if (main) return main;
  throw new Error(
    `A branch starts from main, and the server has no project "${remote.id}". Push once without --branch.`,
  );
}

async function reconcile(request: PushRequest, head: Version, merger: Merger): Promise<Outcome> {
  const { directory, remote, source, force, isFollowedByPull } = request;
  const theirs = head.definition;
  if (force) return { definition: toStoredForm(withSkillsOf(theirs, source)), base: source };

  const recorded = await findRecordedBase(directory, remote, head);
  if (!recorded && !isFollowedByPull) {
    const definition = await replaceUnrecorded(request, head, merger);
    return { definition, base: inFormOf(definition, source) };
  }
  const base = recorded ?? (await inferBase(source, remote, head));
  // A skill that the source drops stays on the server. It stays in the base too, or a pull would bring it back.
  const ours = withSkillsOf(base, inFormOf(base ?? theirs, source));
  return { definition: await merger.merge({ base, ours, theirs }), base: ours };
}

/** With no record the source replaces the branch, unless that undoes an edit made since the last push. */
async function replaceUnrecorded(
  { remote, source, strategy }: PushRequest,
  head: Version,
  merger: Merger,
): Promise<ProjectDefinition> {
  const theirs = head.definition;
  const base = await findLastPush(remote, head);
  const alike = inFormOf(theirs, inFormOf(base, source));
  const ours = toStoredForm(withIncompleteAgentsOf(theirs, withSkillsOf(theirs, alike)));
  const sides = { base, ours, theirs };
  if (strategy === 'ours' || strategy === 'theirs') return merger.merge(sides);

  const undone = diffDefinitions(mergeDefinitions({ ...sides, resolve: () => 'theirs' }).merged, ours);
  if (undone.length === 0) return ours;
  throw new Error(
    `This push would undo edits that were made on the server since the last push, so nothing was changed. It would:\n${listChanges(undone, ours)}\n` +
      'Run "inkeep pull" to bring them into the source, or add --force to replace them.',
  );
}

function messageFor(
  { message, source }: PushRequest,
  { changes, definition }: PushResult,
): string | undefined {
  const isMerged =
    diffDefinitions(inFormOf(definition, source), withoutServerOnly(definition, source)).length > 0;
  return isMerged ? (message ?? summarizeChanges(changes, definition)) + MERGED_MARK : message;
}
