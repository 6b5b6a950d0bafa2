import { and, eq, inArray, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../db/stores.ts';
import { PlatformError } from '../errors.ts';
import type { AgentScope } from '../scopes.ts';
import { withProjectLock } from './project-lock.ts';
import { MAIN, resolveRef } from './refs.ts';
import { isInProject } from './rows/read-rows.ts';
import { nodePositions } from './tables/builder-tables.ts';

export interface Position {
  x: number;
  y: number;
}

export type Layout = Record<string, Position>;

const MOST_NODES = 10_000;

const { tenantId, projectId, agentId, nodeId, x, y } = nodePositions;

function isOfAgent(scopes: AgentScope): SQL | undefined {
  return and(isInProject(nodePositions, scopes), eq(agentId, scopes.agentId));
}

/** Where the nodes of an agent stand on the canvas. The project must exist, but the agent need not. */
export const getLayout =
  (db: Database) =>
  async ({ scopes }: { scopes: AgentScope }): Promise<Layout> => {
    await resolveRef(db)({ scopes, ref: MAIN });
    const rows = await db.select({ nodeId, position: { x, y } }).from(nodePositions).where(isOfAgent(scopes));
    return Object.fromEntries(rows.map((row) => [row.nodeId, row.position]));
  };

/** Moves the nodes that are named, forgets those that are `null`, and gives the whole layout. */
export const updateLayout =
  (db: Database) =>
  ({
    scopes,
    positions,
  }: {
    scopes: AgentScope;
    positions: Record<string, Position | null>;
  }): Promise<Layout> =>
    withProjectLock(db, scopes, async (transaction) => {
      const merged = Object.entries({ ...(await getLayout(transaction)({ scopes })), ...positions });
      const kept = merged.flatMap(([id, position]) => (position ? [[id, position] as const] : []));
      const changes = Object.entries(positions);
      if (Math.max(kept.length, changes.length) > MOST_NODES) {
        throw new PlatformError(
          'bad_request',
          `A layout holds at most ${MOST_NODES} nodes. Set unused ones to null.`,
        );
      }

      const forgotten = changes.flatMap(([id, position]) => (position ? [] : id));
      const moved = changes.flatMap(([id, position]) =>
        position ? { ...scopes, nodeId: id, ...position } : [],
      );
      await transaction.delete(nodePositions).where(and(isOfAgent(scopes), inArray(nodeId, forgotten)));
      if (moved.length > 0) {
        await transaction
          .insert(nodePositions)
          .values(moved)
          .onConflictDoUpdate({
            target: [tenantId, projectId, agentId, nodeId],
            set: { x: sql`excluded.x`, y: sql`excluded.y` },
          });
      }
      return Object.fromEntries(kept);
    });
