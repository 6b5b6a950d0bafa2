import { lookUp, messageOf, type Path, type ProjectDefinition } from '@tandem/agents-core';
import { toStoredForm } from '@tandem/agents-core/stored-form';
import type { Change } from '@tandem/agents-core/sync';
import { ProjectThread } from '../loader/load-afresh.ts';
import { type LoadedProject, type LoadRequest, noProjectError } from '../loader/load-project.ts';
import type { Origins } from '../loader/origins.ts';
import { formatPlace } from '../loader/place.ts';
import { isMatterOfForm } from '../sync/form.ts';
import type { Blocked } from './edit/blocked.ts';
import { blame, byChange, differences, placeIn } from './edit/verify.ts';
import { withoutIncompleteAgents } from './generate/incomplete-agents.ts';
import { type FileChange, Workspace } from './write/workspace.ts';
import { changedError, resumeWrite, writeFiles } from './write/write-files.ts';

export type { Blocked, FileChange };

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

export interface SourcePlan {
  files: FileChange[];
  blocked: Blocked[];
  skipped: { agentId: string; reason: string }[];
  notes: string[];
  /**
   * Refuses while anything is blocked, or if a file has changed since it was read. `replacesEdits` says that
   * values go which the server never had.
   */
  write(options?: { replacesEdits?: boolean }): Promise<{ backupDirectory?: string }>;
}

export interface Repair {
  /** The project as it loads once the files are replaced. */
  local: LoadedProject;
  files: FileChange[];
  notes: string[];
}

type Outcome = Pick<SourcePlan, 'blocked' | 'notes'>;

/** Works out the edits that make the folder load as `target`, and checks that they do. It writes nothing. */
export async function planSourceUpdate(update: SourceUpdate): Promise<SourcePlan> {
  const { request, regenerate, repair } = update;
  const workspace = new Workspace(request.projectDirectory);
  for (const { path, before, after } of repair?.files ?? []) {
    if (workspace.read(path) !== before) throw changedError(path);
    workspace.set(path, after);
  }
  const isResumed = update.local && !repair && !regenerate && resumeWrite(workspace);
  const local = isResumed ? await loadFrom(workspace, { ...request, traceOrigins: true }) : update.local;
  const current = regenerate ? undefined : local?.definition;
  const { target, skipped } = skipIncomplete(update.target, current);
  const wanted = current && differences(current, target);
  const { blocked, notes } =
    wanted?.length === 0
      ? { blocked: [], notes: [] }
      : await editAndCheck(workspace, { ...update, local, target }, wanted);

  async function write({ replacesEdits = false } = {}): Promise<{ backupDirectory?: string }> {
    const [first] = blocked;
    // Code that gave a value goes with that value, and the server never had the code.
    const dropsCode = !wanted || update.overwrite?.length || wanted.some(({ after }) => after === undefined);
    if (!first) return writeFiles(workspace, { isLasting: Boolean(replacesEdits || repair || dropsCode) });
    throw new Error(
      `Nothing was written. ${formatPlace({ path: first.file, line: first.line })}: ${first.reason}`,
    );
  }
  return { files: workspace.changes(), blocked, skipped, notes: [...(repair?.notes ?? []), ...notes], write };
}

/** An incomplete agent is not brought into the source, but one that is there already is kept up to date. */
function skipIncomplete(
  target: ProjectDefinition,
  local: ProjectDefinition | undefined,
): { target: ProjectDefinition } & Pick<SourcePlan, 'skipped'> {
  const skipped = withoutIncompleteAgents(target).skipped.filter(
    ({ agentId }) => !lookUp(local?.agents, agentId),
  );
  const isKept = (id: string | undefined): boolean => !skipped.some(({ agentId }) => agentId === id);
  const agents = Object.entries(target.agents ?? {}).filter(([id]) => isKept(id));
  const hooks = Object.entries(target.hooks ?? {}).filter(([, { agentId }]) => isKept(agentId));
  const rest = { ...target, agents: Object.fromEntries(agents), hooks: Object.fromEntries(hooks) };
  return { target: skipped.length > 0 ? toStoredForm(rest) : target, skipped };
}

/** `wanted` is `undefined` where all is written anew. */
async function editAndCheck(
  workspace: Workspace,
  update: SourceUpdate,
  wanted: Change[] | undefined,
): Promise<Outcome> {
  const { request, target } = update;
  // The thread gets ready while the parser loads.
  const thread = new ProjectThread();
  try {
    const origins = wanted ? await originsOf(workspace, update) : update.local?.origins;
    const { blocked, notes } = await edit(workspace, update, wanted && origins);
    const changes = wanted ?? [{ path: [], before: undefined, after: undefined }];
    const placeOf = (path: Path): Pick<Blocked, 'file' | 'line'> =>
      placeIn(workspace.root, wanted && origins, path);
    if (blocked.length > 0) return { blocked: byChange(blocked, changes), notes };

    const result = await loadFrom(workspace, { ...request, traceOrigins: false }, thread).catch(messageOf);
    if (typeof result === 'string') {
      const reason = `With the edits made, the project would not load: ${result}`;
      return { blocked: changes.map(({ path }) => ({ path, ...placeOf(path), reason })), notes };
    }
    const wrong = differences(result.definition, target).filter((change) => !isMatterOfForm(change));
    const unmet = blame(wrong, wanted ?? wrong, placeOf);
    return { blocked: byChange(unmet, wanted ?? []), notes };
  } finally {
    thread.stop();
  }
}

/** Each step imports what it needs, as the parser is slow to load and an empty folder has no use for it. */
async function edit(
  workspace: Workspace,
  update: SourceUpdate,
  origins: Origins | undefined,
): Promise<Outcome> {
  const { local, target, overwrite = [] } = update;
  if (local && origins) {
    const { editProject } = await import('./edit/edit-project.ts');
    return editProject(workspace, { local: local.definition, origins, target, overwrite });
  }
  const { folderStyle, generateInto } = await import('./edit/regenerate.ts');
  const style = folderStyle(workspace);
  if (update.regenerate) {
    const { clearProject } = await import('./edit/stale-files.ts');
    clearProject(workspace, local?.origins?.skillRoots ?? []);
  }
  return { blocked: [], notes: generateInto(workspace, target, style) };
}

async function originsOf(
  workspace: Workspace,
  { request, local }: SourceUpdate,
): Promise<Origins | undefined> {
  return local?.origins ?? (await loadFrom(workspace, { ...request, traceOrigins: true })).origins;
}

async function loadFrom(
  workspace: Workspace,
  request: LoadRequest,
  thread = new ProjectThread(),
): Promise<LoadedProject> {
  const project = await thread.load({ request, overlay: workspace.overlay() });
  if (!project) throw noProjectError(request.projectDirectory);
  return project;
}

/**
 * For a folder that fails to load: finishes an interrupted write and regenerates, in memory, each file that does not parse, from `lastKnown`
 * (the version last synced, or else the server's). Merge with the result's `local`, and pass both to
 * `planSourceUpdate`. Gives `undefined` if every file parses, or if the project does not load even then, so
 * that the load's own error stands.
 */
export async function repairUnparsable(
  request: LoadRequest,
  lastKnown: ProjectDefinition,
): Promise<Repair | undefined> {
  const { regenerateUnparsable } = await import('./edit/repair.ts');
  const workspace = new Workspace(request.projectDirectory);
  const isResumed = resumeWrite(workspace);
  const notes = regenerateUnparsable(workspace, withoutIncompleteAgents(lastKnown).definition);
  if (notes.length === 0 && !isResumed) return undefined;
  const local = await loadFrom(workspace, { ...request, traceOrigins: true }).catch(() => undefined);
  return local && { local, files: workspace.changes(), notes };
}
