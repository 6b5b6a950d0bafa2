import { createHash } from 'node:crypto';
import { and, eq } from 'drizzle-orm';
import { toStorableText } from '../db/storable.ts';
import type { Database, Store } from '../db/stores.ts';
import type { ProjectDefinition } from '../definition/index.ts';
import type { ProjectScope } from '../scopes.ts';
import { isInProject } from './rows/read-rows.ts';
import { versions } from './tables/version-tables.ts';

export type Version = typeof versions.$inferSelect;

interface VersionQuery {
  scopes: ProjectScope;
  hash: string;
}

/** The parent is part of the hash, so that a return to an earlier definition is a new version. */
export function hashVersion(storedForm: ProjectDefinition, parentHash: string | undefined): string {
  return createHash('sha256')
    .update(`${parentHash ?? ''}\n`)
    .update(JSON.stringify(storedForm))
    .digest('hex');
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
