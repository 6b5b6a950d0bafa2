import { createHash } from 'node:crypto';
import { and, desc, eq, lt, notInArray, or, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../db/stores.ts';
import type { ProjectDefinition } from '../definition/index.ts';
import { PlatformError } from '../errors.ts';
import type { ProjectScope } from '../scopes.ts';
import { withProjectLock } from './project-lock.ts';
import { MAIN, resolveRef } from './refs.ts';
import { isInProject } from './rows/read-rows.ts';
import { drafts } from './tables/builder-tables.ts';
import { type ProjectLimits, validateProject } from './validate.ts';

const KEPT_DAYS = 7;
const KEPT_PER_PROJECT = 100;

interface DraftQuery {
  scopes: ProjectScope;
  hash: string;
}

export function isDraftHash(ref: string): boolean {
  return /^draft-[0-9a-f]{64}$/.test(ref);
}

/** Keeps a definition for runs to use, outside the history, and drops the drafts that have gone unused. */
export const saveDraft =
  (db: Database) =>
  ({
    scopes,
    definition: given,
    limits,
  }: {
    scopes: ProjectScope;
    definition: ProjectDefinition;
    limits: ProjectLimits;
  }): Promise<string> => {
    const definition = validateProject(given, { limits });
    const hash = `draft-${createHash('sha256').update(JSON.stringify(definition)).digest('hex')}`;
    return withProjectLock(db, scopes, async (transaction) => {
      await resolveRef(transaction)({ scopes, ref: MAIN });
      await transaction
        .insert(drafts)
        .values({ ...scopes, hash, definition })
        .onConflictDoUpdate({
          target: [drafts.tenantId, drafts.projectId, drafts.hash],
          set: { usedAt: sql`now()` },
        });
      await transaction.delete(drafts).where(and(isInProject(drafts, scopes), isStale(transaction, scopes)));
      return hash;
    });
  };

function isStale(db: Database, scopes: ProjectScope): SQL | undefined {
  const latest = db
    .select({ hash: drafts.hash })
    .from(drafts)
    .where(isInProject(drafts, scopes))
    .orderBy(desc(drafts.usedAt))
    .limit(KEPT_PER_PROJECT);
  return or(lt(drafts.usedAt, sql`now() - ${KEPT_DAYS} * interval '1 day'`), notInArray(drafts.hash, latest));
}

/** The definition of a draft that must exist. Opening it puts off its removal. */
export const openDraft =
  (db: Database) =>
  async ({ scopes, hash }: DraftQuery): Promise<ProjectDefinition> => {
    const [draft] = await db
      .update(drafts)
      .set({ usedAt: sql`now()` })
      .where(and(isInProject(drafts, scopes), eq(drafts.hash, hash)))
      .returning({ definition: drafts.definition });
    if (draft) return draft.definition;
    throw new PlatformError(
      'not_found',
      'This project has no such draft, or it has expired. Post the draft again.',
    );
  };
