import type { Database } from '../db/stores.ts';
import { invalidProject, type ProjectDefinition } from '../definition/index.ts';
import { readLimits } from '../limits.ts';
import type { ProjectScope } from '../scopes.ts';
import { moveBranch } from './branches.ts';
import { announceChange } from './notifications.ts';
import { withProjectLock } from './project-lock.ts';
import { getProjectAt, type StoredProject, toStoredProject } from './projects.ts';
import { MAIN, resolveBranch } from './refs.ts';
import { isInProject, readRows } from './rows/read-rows.ts';
import { noRows, toRows } from './rows/to-rows.ts';
import { isSame, writeRows } from './rows/write-rows.ts';
import { projects } from './tables/project-tables.ts';
import { syncStatuses } from './tables/version-tables.ts';
import { type ProjectLimits, validateProject } from './validate.ts';
import { addVersion, newVersion, type Provenance } from './versions.ts';

/** Gives the next definition from the current one and its hash, which a new project lacks. It is pure. */
export type Edit = (current: ProjectDefinition | undefined, hash: string | undefined) => ProjectDefinition;

export interface WriteOptions extends Provenance {
  scopes: ProjectScope;
  limits?: ProjectLimits;
}

export interface SavedProject extends StoredProject {
  /** The definition that the edit was given. */
  previous: ProjectDefinition | undefined;
  /** Whether a version was added. */
  changed: boolean;
}

/**
 * Every write: locks the project, applies the edit to the head of a branch, validates the whole, and adds
 * a version. On `main` it also stores the rows that differ. If the edit throws, is not valid or changes
 * nothing, nothing is written, except that a merge is always put on record.
 */
export const editProject =
  (db: Database) =>
  ({
    edit,
    scopes,
    limits = readLimits({}),
    ...provenance
  }: WriteOptions & { edit: Edit }): Promise<SavedProject> =>
    withProjectLock(db, scopes, async (transaction) => {
      const { branch = MAIN } = provenance;
      const live = branch === MAIN ? await readRows(transaction, scopes) : undefined;
      const current =
        branch === MAIN ? live && toStoredProject(live) : await readBranch(transaction, scopes, branch);
      const previous = current?.definition;

      const definition = validateProject(edit(previous, current?.hash), { limits, previous });
      if (definition.id !== scopes.projectId) {
        const problem = `This must be "${scopes.projectId}", since a project's id never changes.`;
        throw invalidProject([{ path: ['id'], message: problem }]);
      }
      const after = toRows(definition);
      if (current && !provenance.mergedHash && isSame(live?.rows ?? toRows(current.definition), after)) {
        return { ...current, previous, changed: false };
      }

      const version = newVersion(definition, current, provenance);
      if (branch === MAIN) {
        const before = live?.rows ?? noRows();
        await writeRows(transaction, {
          scopes,
          before,
          after,
          versionHash: version.hash,
          now: version.createdAt,
        });
      }
      await addVersion(transaction, scopes, version);
      if (branch !== MAIN) await moveBranch(transaction, scopes, { name: branch, hash: version.hash });
      await announceChange(transaction, scopes);
      return { ...(await getProjectAt(transaction)({ scopes, ref: branch })), previous, changed: true };
    });

async function readBranch(db: Database, scopes: ProjectScope, name: string): Promise<StoredProject> {
  const { hash } = await resolveBranch(db)({ scopes, ref: name });
  return getProjectAt(db)({ scopes, ref: hash });
}

/** A push replaces everything except skills, which it only adds or updates. */
export function pushEdit(definition: ProjectDefinition): Edit {
  return (current) => ({ ...definition, skills: { ...current?.skills, ...definition.skills } });
}

export const saveProject =
  (db: Database) =>
  ({ definition, ...options }: WriteOptions & { definition: ProjectDefinition }): Promise<SavedProject> =>
    editProject(db)({ ...options, edit: pushEdit(definition) });

/** Deletes a project with its components, versions and branches. Says whether there was one. */
export const deleteProject =
  (db: Database) =>
  ({ scopes }: { scopes: ProjectScope }): Promise<boolean> =>
    withProjectLock(db, scopes, async (transaction) => {
      const deleted = await transaction
        .delete(projects)
        .where(isInProject(projects, scopes))
        .returning({ id: projects.projectId });
      await transaction.delete(syncStatuses).where(isInProject(syncStatuses, scopes));
      await announceChange(transaction, scopes);
      return deleted.length > 0;
    });
