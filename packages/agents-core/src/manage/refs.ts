import { and, like } from 'drizzle-orm';
import type { Database } from '../db/stores.ts';
import { PlatformError, suggestName } from '../definition/index.ts';
import type { ProjectScope } from '../scopes.ts';
import { isInProject } from './rows/read-rows.ts';
import { projects } from './tables/project-tables.ts';
import { branches, versions } from './tables/version-tables.ts';

/** The branch that the tables hold, and the only one that API keys reach. */
export const MAIN = 'main';

export const FULL_HASH = /^[0-9a-f]{64}$/;
const HASH_PREFIX = /^[0-9a-f]{4,64}$/;

export interface Branch {
  name: string;
  hash: string;
}

export interface ResolvedRef extends Branch {
  type: 'branch' | 'commit';
}

export interface RefQuery {
  scopes: ProjectScope;
  /** A branch, a version's hash, or the start of one. */
  ref: string;
}

export function projectNotFound({ tenantId, projectId }: ProjectScope): PlatformError {
  return new PlatformError('not_found', `There is no project "${projectId}" in the tenant "${tenantId}".`);
}

/** `main`, then the others by name. There are none if there is no such project. */
export const listBranches =
  (db: Database) =>
  async ({ scopes }: { scopes: ProjectScope }): Promise<Branch[]> => {
    const rows = await db
      .select({ mainHash: projects.versionHash, branch: { name: branches.name, hash: branches.hash } })
      .from(projects)
      .leftJoin(branches, isInProject(branches, scopes))
      .where(isInProject(projects, scopes));
    const others = rows.flatMap(({ branch }) => branch ?? []).sort((a, b) => (a.name < b.name ? -1 : 1));
    return rows[0] ? [{ name: MAIN, hash: rows[0].mainHash }, ...others] : [];
  };

/** A branch wins over a hash that starts with its name. */
export const resolveRef =
  (db: Database) =>
  async ({ scopes, ref }: RefQuery): Promise<ResolvedRef> => {
    const heads = await listBranches(db)({ scopes });
    if (heads.length === 0) throw projectNotFound(scopes);
    const branch = heads.find(({ name }) => name === ref);
    if (branch) return { type: 'branch', ...branch };

    const [version, another] = HASH_PREFIX.test(ref) ? await findByPrefix(db, scopes, ref) : [];
    if (another) {
      throw new PlatformError('bad_request', `Several versions start with "${ref}". Give more of the hash.`);
    }
    if (version) return { type: 'commit', name: version.hash, hash: version.hash };
    const names = heads.map(({ name }) => name);
    throw new PlatformError(
      'not_found',
      `There is no branch or version "${ref}". ${suggestName(ref, names)}`,
    );
  };

export const resolveBranch =
  (db: Database) =>
  async (query: RefQuery): Promise<Branch> => {
    const { type, ...branch } = await resolveRef(db)(query);
    if (type === 'branch') return branch;
    throw new PlatformError(
      'bad_request',
      `"${query.ref}" is a version, which never changes. Name a branch, or create one from it.`,
    );
  };

function findByPrefix(db: Database, scopes: ProjectScope, prefix: string): Promise<{ hash: string }[]> {
  return db
    .select({ hash: versions.hash })
    .from(versions)
    .where(and(isInProject(versions, scopes), like(versions.hash, `${prefix}%`)))
    .limit(2);
}
