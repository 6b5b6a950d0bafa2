import type { Path, ProjectDefinition } from '@tandem/agents-core';
import type { LoadedProject, LoadRequest } from '../loader/load-project.ts';

export interface SourceUpdate {
  request: LoadRequest;
  /**
   * The folder as `loadProject` or `loadProjectAfresh` gave it for `{ ...request, traceOrigins: true }`.
   * Without that flag it is loaded once more. `undefined` for a folder with no project in it.
   */
  local: LoadedProject | undefined;
  target: ProjectDefinition;
  /** Writes every component anew, after a backup. */
  regenerate?: boolean;
  /** The `path`s of an earlier plan's `blocked` for which the user chose to replace the code. */
  overwrite?: Path[];
  /** A repair from `repairUnparsable`, which this plan builds on and includes. */
  repair?: Repair;
}

/** `path` is absolute. The texts have `\n` line ends and no byte-order mark; `undefined` is no file. */
export interface FileChange {
  path: string;
  before: string | undefined;
  after: string | undefined;
}

/** A change that cannot be made without replacing code. `path` is in the definition, `file` is absolute. */
export interface Blocked {
  path: Path;
  file: string;
  line: number;
  reason: string;
}

export interface SourcePlan {
  files: FileChange[];
  blocked: Blocked[];
  skipped: { agentId: string; reason: string }[];
  notes: string[];
  /** Refuses while anything is blocked, or if a file has changed since it was read. */
  write(): Promise<{ backupDirectory?: string }>;
}

export interface Repair {
  /** The project as it loads once the files are replaced. */
  local: LoadedProject;
  files: FileChange[];
  notes: string[];
}

/** Works out the edits that make the folder load as `target`, and checks that they do. It writes nothing. */
export async function planSourceUpdate(_update: SourceUpdate): Promise<SourcePlan> {
  throw new Error('Source cannot be updated yet.');
}

/**
 * For a folder that fails to load: regenerates, in memory, each file that does not parse, from `lastKnown`
 * (the version last synced, or else the server's). Merge with the result's `local`, and pass both to
 * `planSourceUpdate`. Gives `undefined` if every file parses, so that the load's own error stands.
 */
export async function repairUnparsable(
  _request: LoadRequest,
  _lastKnown: ProjectDefinition,
): Promise<Repair | undefined> {
  return undefined;
}
