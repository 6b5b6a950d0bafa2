import { randomUUID } from 'node:crypto';
import { and, desc, eq, getTableColumns, notInArray, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../../db/stores.ts';
import type { AgentScope, ProjectScope } from '../../scopes.ts';
import { generateKey, keyPrefix, matchesHash, publicIdOf } from './key-format.ts';
import { apiKeys } from './tables.ts';

/** What may be shown of a key. */
export type ApiKey = Omit<typeof apiKeys.$inferSelect, 'tenantId' | 'projectId' | 'keyHash'> & {
  keyPrefix: string;
};

export type ApiKeyFields = Partial<Pick<ApiKey, 'name' | 'expiresAt'>>;

interface OneKey {
  scopes: ProjectScope;
  id: string;
}

export type ApiKeyCheck = { status: 'valid'; scope: AgentScope } | { status: 'expired' | 'unknown' };

/** `lastUsedAt` is this precise, which spares almost every request a write. */
const LAST_USED_PRECISION_MS = 60_000;

const { tenantId, projectId, keyHash, ...visibleColumns } = getTableColumns(apiKeys);

function withPrefix(row: Omit<ApiKey, 'keyPrefix'>): ApiKey {
  return { ...row, keyPrefix: keyPrefix(row.publicId) };
}

function inProject(scopes: ProjectScope, condition?: SQL): SQL | undefined {
  return and(eq(tenantId, scopes.tenantId), eq(projectId, scopes.projectId), condition);
}

/** The returned `key` is not stored, and cannot be had again. */
export const createApiKey =
  (db: Database) =>
  async ({
    scopes,
    ...fields
  }: { scopes: AgentScope } & ApiKeyFields): Promise<{ apiKey: ApiKey; key: string }> => {
    const { key, ...stored } = generateKey();
    const [row] = await db
      .insert(apiKeys)
      .values({ ...fields, ...scopes, ...stored, id: randomUUID() })
      .returning(visibleColumns);
    if (!row) throw new Error('Inserting an API key returned no row.');
    return { apiKey: withPrefix(row), key };
  };

export const getApiKey =
  (db: Database) =>
  async ({ scopes, id }: OneKey): Promise<ApiKey | undefined> => {
    const [row] = await db
      .select(visibleColumns)
      .from(apiKeys)
      .where(inProject(scopes, eq(apiKeys.id, id)));
    return row && withPrefix(row);
  };

/** Newest first. */
export const listApiKeys =
  (db: Database) =>
  async (query: {
    scopes: ProjectScope;
    agentId?: string;
    page: number;
    limit: number;
  }): Promise<{ items: ApiKey[]; total: number }> => {
    const { scopes, agentId, page, limit } = query;
    const matching = inProject(scopes, agentId === undefined ? undefined : eq(apiKeys.agentId, agentId));
    const rows = await db
      .select(visibleColumns)
      .from(apiKeys)
      .where(matching)
      .orderBy(desc(apiKeys.createdAt), apiKeys.id)
      .limit(limit)
      .offset((page - 1) * limit);
    return { items: rows.map(withPrefix), total: await db.$count(apiKeys, matching) };
  };

export const updateApiKey =
  (db: Database) =>
  async ({ scopes, id, name, expiresAt }: OneKey & ApiKeyFields): Promise<ApiKey | undefined> => {
    const [row] = await db
      .update(apiKeys)
      .set({ name, expiresAt, updatedAt: sql`now()` })
      .where(inProject(scopes, eq(apiKeys.id, id)))
      .returning(visibleColumns);
    return row && withPrefix(row);
  };

/** Returns whether there was such a key. */
export const deleteApiKey =
  (db: Database) =>
  async ({ scopes, id }: OneKey): Promise<boolean> => {
    const { count } = await db.delete(apiKeys).where(inProject(scopes, eq(apiKeys.id, id)));
    return count > 0;
  };

/** Deletes a project's keys, so that none works again if a deleted agent's id is used a second time. */
export const deleteApiKeys =
  (db: Database) =>
  async (query: { scopes: ProjectScope; exceptAgentIds?: readonly string[] }): Promise<void> => {
    const { scopes, exceptAgentIds = [] } = query;
    await db.delete(apiKeys).where(inProject(scopes, notInArray(apiKeys.agentId, [...exceptAgentIds])));
  };

/**
 * Finds what a key gives access to, and notes its use. This is the one read without a scope, since it is
 * where a scope comes from. Keep the returned function: it holds the prepared query.
 */
export function checkApiKey(db: Database): (key: string) => Promise<ApiKeyCheck> {
  const { agentId, expiresAt, lastUsedAt } = apiKeys;
  const find = db
    .select({ scope: { tenantId, projectId, agentId }, keyHash, expiresAt, lastUsedAt })
    .from(apiKeys)
    .where(eq(apiKeys.publicId, sql.placeholder('publicId')))
    .prepare('find_api_key');

  return async (key) => {
    const publicId = publicIdOf(key);
    if (!publicId) return { status: 'unknown' };
    const [row] = await find.execute({ publicId });
    if (!row || !matchesHash(key, row.keyHash)) return { status: 'unknown' };

    const now = Date.now();
    if (row.expiresAt && row.expiresAt.getTime() <= now) return { status: 'expired' };
    if (!row.lastUsedAt || now - row.lastUsedAt.getTime() > LAST_USED_PRECISION_MS) {
      await db
        .update(apiKeys)
        .set({ lastUsedAt: new Date(now) })
        .where(eq(apiKeys.publicId, publicId));
    }
    return { status: 'valid', scope: row.scope };
  };
}
