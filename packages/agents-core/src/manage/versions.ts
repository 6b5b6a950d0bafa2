import { createHash } from 'node:crypto';
import { and, eq } from 'drizzle-orm';
import { toStorableText } from '../db/storable.ts';
import type { Database, Store } from '../db/stores.ts';
import type { ProjectDefinition } from '../definition/index.ts';
import type { ProjectScope } from '../scopes.ts';
import { diffDefinitions, summarizeChanges } from '../sync/index.ts';
import { MAIN, projectNotFound, type RefQuery, resolveRef } from './refs.ts';
import { isInProject } from './rows/read-rows.ts';
import { type VersionKind, type VersionSource, versions } from './tables/version-tables.ts';

export type Version = typeof versions.$inferSelect;

interface VersionQuery {
  scopes: ProjectScope;
  hash: string;
}

/** Where a version is written, by whom and why. */
export interface Provenance {
  branch?: string;
  kind?: VersionKind;
  mergedHash?: string;
  author?: string;
  source?: VersionSource;
  message?: string;
  /** Lets the writer recognise its own change in the feed. */
  clientId?: string;
}

type NewVersion = Omit<typeof versions.$inferInsert, keyof ProjectScope> & { createdAt: Date };

/**
 * The parents are part of the hash, so that a return to an earlier definition is a new version. So is the
 * provenance, so that the same edit on two branches keeps both authors and messages.
 */
export function newVersion(
  storedForm: ProjectDefinition,
  parent: Pick<Version, 'hash' | 'definition'> | undefined,
  { branch = MAIN, kind = 'edit', source = 'api', mergedHash, author, message, clientId }: Provenance,
): NewVersion {
  const record = { parentHash: parent?.hash, mergedHash, kind, author, source, message };
  const hash = createHash('sha256')
    .update(JSON.stringify([branch, record, storedForm]))
    .digest('hex');
  const summary = parent
    ? summarizeChanges(diffDefinitions(parent.definition, storedForm), storedForm)
    : 'Created the project';
  return { ...record, hash, definition: storedForm, summary, clientId, createdAt: new Date() };
}

export async function addVersion(
  db: Database,
  { tenantId, projectId }: ProjectScope,
  version: NewVersion,
): Promise<void> {
  // A branch that was deleted and made again can repeat a version exactly.
  await db
    .insert(versions)
    .values({ tenantId, projectId, ...version })
    .onConflictDoNothing();
}

/** Runs on every chat turn, so it goes straight to the driver, which prepares it once per connection. */
export const getLiveVersion =
  (db: Store) =>
  async ({ scopes }: { scopes: ProjectScope }): Promise<{ hash: string } | undefined> => {
    const [version] = await db.$client<{ hash: string }[]>`
      select version_hash as hash from manage.projects
      where tenant_id = ${toStorableText(scopes.tenantId)} and project_id = ${toStorableText(scopes.projectId)}`;
    return version;
  };

export const getVersion =
  (db: Database) =>
  async ({ scopes, hash }: VersionQuery): Promise<Version | undefined> => {
    const [version] = await db
      .select()
      .from(versions)
      .where(and(isInProject(versions, scopes), eq(versions.hash, hash)));
    return version;
  };

export const getVersionDefinition =
  (db: Database) =>
  async (query: VersionQuery): Promise<ProjectDefinition | undefined> =>
    (await getVersion(db)(query))?.definition;

/** The version that a branch, hash or prefix names, which must exist. */
export const getVersionAt =
  (db: Database) =>
  async ({ scopes, ref }: RefQuery): Promise<Version> => {
    const { hash } = await resolveRef(db)({ scopes, ref });
    const version = await getVersion(db)({ scopes, hash });
    if (!version) throw projectNotFound(scopes);
    return version;
  };
