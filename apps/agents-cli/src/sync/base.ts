import type { ProjectDefinition } from '@tandem/agents-core';
import { diffDefinitions } from '@tandem/agents-core/sync';
import { inFormOf } from './form.ts';
import { recordsOf } from './records.ts';
import type { RemoteProject, Version, VersionSummary } from './remote-project.ts';
import { withoutServerOnly } from './server-only.ts';

/** Ends the message of a push that wrote more than its source had. No other checkout can start from such a version. */
export const MERGED_MARK = ' [merged with changes on the server]';

/** How far back a folder with no record is looked for among the versions. Each costs a request. */
const VERSIONS_SEARCHED = 100;

/**
 * What the folder and `head` last had in common, by the folder's own records. The record that counts is the
 * one furthest along the head's history. So a recreated project or branch, or a reset server, has none.
 */
export async function findRecordedBase(
  directory: string,
  remote: RemoteProject,
  head: Version,
): Promise<ProjectDefinition | undefined> {
  const records = recordsOf(directory, remote);
  const baseAt = (hash: string | null | undefined): ProjectDefinition | undefined =>
    records.find((record) => record.hash === hash)?.base;
  const near = baseAt(head.hash) ?? baseAt(head.mergedHash) ?? baseAt(head.parentHash);
  if (near || records.length === 0) return near;
  for await (const { hash, mergedHash } of remote.history(head.hash)) {
    const base = baseAt(hash) ?? baseAt(mergedHash);
    if (base) return base;
  }
  return undefined;
}

/**
 * The base of a folder with no record. If the source is itself a past version, it has no edits of its own.
 * Otherwise whatever differs from the last push counts as typed here, so that none of it is lost.
 */
export async function inferBase(
  source: ProjectDefinition,
  remote: RemoteProject,
  head: Version,
): Promise<ProjectDefinition | undefined> {
  let searched = 0;
  for await (const { hash } of remote.history(head.hash)) {
    const { definition } = hash === head.hash ? head : await remote.version(hash);
    const alike = inFormOf(definition, source);
    if (diffDefinitions(withoutServerOnly(definition, source), alike).length === 0) return alike;
    if (++searched === VERSIONS_SEARCHED) break;
  }
  const lastPush = await findLastPush(remote, head);
  return lastPush && withoutServerOnly(lastPush, source);
}

/** The last version in the head's history that is some checkout's source, as it was. */
export async function findLastPush(
  remote: RemoteProject,
  head: Version,
): Promise<ProjectDefinition | undefined> {
  if (isPlainPush(head)) return head.definition;
  for await (const version of remote.history(head.hash)) {
    if (isPlainPush(version)) return (await remote.version(version.hash)).definition;
  }
  return undefined;
}

function isPlainPush({ source, kind, message }: VersionSummary): boolean {
  return source === 'cli' && kind === 'edit' && !message?.endsWith(MERGED_MARK);
}
