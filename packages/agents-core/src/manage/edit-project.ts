import { sql } from 'drizzle-orm';
import type { Database } from '../db/stores.ts';
import { invalidProject, type ProjectDefinition } from '../definition/index.ts';
import { readLimits } from '../limits.ts';
import type { ProjectScope } from '../scopes.ts';
import { getProject, projectNotFound, type StoredProject, toStoredProject } from './projects.ts';
import { isInProject, readRows } from './rows/read-rows.ts';
import { noRows, toRows } from './rows/to-rows.ts';
import { isSame, writeRows } from './rows/write-rows.ts';
import { projects } from './tables/project-tables.ts';
import { type VersionSource, versions } from './tables/version-tables.ts';
import { type ProjectLimits, validateProject } from './validate.ts';
import { hashVersion } from './versions.ts';

/** Gives the next definition from the current one, which is `undefined` for a new project. It is pure. */
export type Edit = (current: ProjectDefinition | undefined) => ProjectDefinition;

export interface WriteOptions {
  scopes: ProjectScope;
  author?: string;
  source?: VersionSource;
  message?: string;
  limits?: ProjectLimits;
}

export interface SavedProject extends StoredProject {
  /** The definition that the edit was given. */
  previous: ProjectDefinition | undefined;
}

/**
 * Every write: locks the project, applies the edit, validates the whole, and stores the rows that differ
 * with a new version. If the edit throws, is not valid or changes nothing, nothing is written.
 */
export const editProject =
  (db: Database) =>
  ({ edit, scopes, ...options }: WriteOptions & { edit: Edit }): Promise<SavedProject> =>
    withProjectLock(db, scopes, async (transaction) => {
      const stored = await readRows(transaction, scopes);
      const current = stored && toStoredProject(stored);
      const previous = current?.definition;

      const { author, source = 'api', message, limits = readLimits({}) } = options;
      const definition = validateProject(edit(previous), { limits, previous });
      if (definition.id !== scopes.projectId) {
        const problem = `This must be "${scopes.projectId}", since a project's id never changes.`;
        throw invalidProject([{ path: ['id'], message: problem }]);
      }
      const after = toRows(definition);
      if (stored && current && isSame(stored.rows, after)) return { ...current, previous };

      const now = new Date();
      const hash = hashVersion(definition, current?.hash);
      const before = stored?.rows ?? noRows();
      await writeRows(transaction, { scopes, before, after, versionHash: hash, now });
      const version = {
        hash,
        parentHash: current?.hash,
        definition,
        author,
        source,
        message,
        createdAt: now,
      };
      await transaction.insert(versions).values({ ...scopes, ...version });

      const saved = await getProject(transaction)({ scopes });
      if (!saved) throw projectNotFound(scopes);
      return { ...saved, previous };
    });

/** A push replaces everything except skills, which it only adds or updates. */
export function pushEdit(definition: ProjectDefinition): Edit {
  return (current) => ({ ...definition, skills: { ...current?.skills, ...definition.skills } });
}

export const saveProject =
  (db: Database) =>
  ({ definition, ...options }: WriteOptions & { definition: ProjectDefinition }): Promise<SavedProject> =>
    editProject(db)({ ...options, edit: pushEdit(definition) });

/** Deletes a project with its components and versions. Says whether there was one. */
export const deleteProject =
  (db: Database) =>
  ({ scopes }: { scopes: ProjectScope }): Promise<boolean> =>
    withProjectLock(db, scopes, async (transaction) => {
      const deleted = await transaction
        .delete(projects)
        .where(isInProject(projects, scopes))
        .returning({ id: projects.projectId });
      return deleted.length > 0;
    });

/** The lock is advisory because a project that is being created has no row to lock. */
function withProjectLock<T>(
  db: Database,
  { tenantId, projectId }: ProjectScope,
  work: (transaction: Database) => Promise<T>,
): Promise<T> {
  const key = JSON.stringify(['manage', tenantId, projectId]);
  return db.transaction(
    async (transaction) => {
      await transaction.execute(sql`select pg_advisory_xact_lock(hashtextextended(${key}, 0))`);
      return work(transaction);
    },
    // At a stricter level, the reads would see the project as it was before the wait for the lock.
    { isolationLevel: 'read committed' },
  );
}
