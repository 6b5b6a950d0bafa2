import { and, desc, eq, getTableColumns, gt, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../db/stores.ts';
import type { ProjectScope } from '../scopes.ts';
import { isInProject } from './rows/read-rows.ts';
import { type VersionSource, versions } from './tables/version-tables.ts';
import type { Version } from './versions.ts';

/** A version without its definition. */
export type VersionRecord = Omit<Version, 'definition'>;

interface HistoryQuery {
  scopes: ProjectScope;
  hash: string;
}

const { definition, ...recordColumns } = getTableColumns(versions);

/**
 * One page of what a branch was before it reached `hash`, newest first and starting with that version.
 * A merge is one entry: the versions that it took in belong to the other branch's history.
 */
export const listHistory =
  (db: Database) =>
  async ({
    scopes,
    hash,
    pagination: { page, limit },
  }: HistoryQuery & { pagination: { page: number; limit: number } }): Promise<{
    items: VersionRecord[];
    total: number;
  }> => {
    const inHistory = isInHistory(scopes, hash);
    const [items, total] = await Promise.all([
      newestFirst(db, inHistory, limit, (page - 1) * limit),
      db.$count(versions, inHistory),
    ]);
    return { items, total };
  };

/** The newest version in the history of `hash` that `source` wrote itself, rather than restored or merged. */
export const findLastEdit =
  (db: Database) =>
  async ({
    scopes,
    hash,
    source,
  }: HistoryQuery & { source: VersionSource }): Promise<VersionRecord | undefined> => {
    const isMatch = and(eq(versions.source, source), eq(versions.kind, 'edit'));
    const [version] = await newestFirst(db, and(isInHistory(scopes, hash, sql`not ${isMatch}`), isMatch), 1);
    return version;
  };

/** The versions that led to `hash` after the one numbered `sequence`, oldest first. Without it, `hash` alone. */
export async function readHistorySince(
  db: Database,
  { scopes, hash }: HistoryQuery,
  sequence: number | undefined,
): Promise<VersionRecord[]> {
  const goesOn = sequence === undefined ? sql`false` : gt(versions.sequence, sequence);
  const found = await db
    .select(recordColumns)
    .from(versions)
    .where(isInHistory(scopes, hash, goesOn))
    .orderBy(versions.sequence);
  return found.filter((version) => version.hash === hash || version.sequence > (sequence ?? 0));
}

/** The newest version that both `hash` and one of `others` descend from, merges included. */
export const findMergeBase =
  (db: Database) =>
  async ({
    scopes,
    hash,
    others,
  }: HistoryQuery & { others: string[] }): Promise<VersionRecord | undefined> => {
    const parents = sql`array[${versions.parentHash}, ${versions.mergedHash}]`;
    const isShared = and(isReached(scopes, [hash], parents), isReached(scopes, others, parents));
    const [version] = await newestFirst(db, isShared, 1);
    return version;
  };

function isInHistory(scopes: ProjectScope, hash: string, goesOn?: SQL): SQL | undefined {
  return isReached(scopes, [hash], sql`array[${versions.parentHash}]`, goesOn);
}

/** Whether a walk from `starts` along `parents` comes to the version. It stops at one that fails `goesOn`. */
function isReached(scopes: ProjectScope, starts: string[], parents: SQL, goesOn?: SQL): SQL | undefined {
  const inProject = isInProject(versions, scopes);
  // Each step is a subquery, since a join may be planned as a scan of the whole history for every version.
  const walk = sql`
    with recursive walk(reached) as (
      select json_array_elements_text(${JSON.stringify(starts)}::text::json)
      union
      select unnest((select ${parents} from ${versions} where ${and(inProject, sql`${versions.hash} = reached`, goesOn)}))
      from walk
    )
    select reached from walk`;
  return and(inProject, sql`${versions.hash} = any(array(${walk}))`);
}

function newestFirst(
  db: Database,
  filter: SQL | undefined,
  limit: number,
  offset = 0,
): Promise<VersionRecord[]> {
  return db
    .select(recordColumns)
    .from(versions)
    .where(filter)
    .orderBy(desc(versions.sequence))
    .limit(limit)
    .offset(offset);
}
