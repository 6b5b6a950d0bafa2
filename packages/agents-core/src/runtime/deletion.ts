import type { Fragment, Sql } from 'postgres';
import type { Store } from '../db/stores.ts';
import type { ConversationScope, ProjectScope } from '../scopes.ts';

export const deleteConversation =
  ({ $client: sql }: Store) =>
  async ({ scopes }: { scopes: ConversationScope }): Promise<void> => {
    const { tenantId, projectId, conversationId } = scopes;
    await deleteSelected(
      sql,
      sql`(tenant_id, project_id, id) = (${tenantId}, ${projectId}, ${conversationId})`,
    );
  };

/** Deletes up to `limit` conversations of any tenant that are at rest and unused for `days`. Returns how many. */
export const deleteOldConversations =
  ({ $client: sql }: Store) =>
  ({ days, limit }: { days: number; limit: number }): Promise<number> =>
    // Taking the lock checks the conditions again, so a conversation that has just got a message stays.
    deleteSelected(
      sql,
      sql`
        updated_at < to_timestamp(greatest(extract(epoch from now()) - ${days}::numeric * 86400, 0))
          and active_run_id is null
        limit ${limit} for update skip locked`,
    );

/** Other tables follow by their foreign keys. An invocation has none, because it comes before its conversation. */
async function deleteSelected(sql: Sql, selection: Fragment): Promise<number> {
  const { count } = await sql`
    with selected as materialized (
      select tenant_id, project_id, id from runtime.conversations where ${selection}
    ), invocations as (
      delete from runtime.trigger_invocations
      where (tenant_id, project_id, conversation_id) in (table selected)
    )
    delete from runtime.conversations where (tenant_id, project_id, id) in (table selected)`;
  return count;
}

/** Empties every runtime table of the project's rows. The tables come from the catalogue, so none is missed. */
export const deleteProjectData =
  ({ $client: sql }: Store) =>
  async ({ scopes }: { scopes: ProjectScope }): Promise<void> => {
    // Keys and conversations first, so that no new turn and no run adds rows to the rest.
    const tables = await sql<{ name: string }[]>`
      select table_name as name from information_schema.columns
      where table_schema = 'runtime' and column_name = 'project_id'
      order by table_name <> 'api_keys', table_name <> 'conversations'`;
    for (const { name } of tables) {
      await sql`
        delete from runtime.${sql(name)}
        where tenant_id = ${scopes.tenantId} and project_id = ${scopes.projectId}`;
    }
  };
