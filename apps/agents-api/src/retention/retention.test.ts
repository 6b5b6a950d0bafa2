import postgres from 'postgres';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { calls, deployAgent, gate, readReply, startTestServer, type TestServer } from '../testing/index.ts';

/** Tables that no project owns. Any other must have `project_id`, by which a project's deletion finds its rows. */
const OF_THE_TENANT = ['provider_keys'];
/** Tables that name a conversation with no foreign key, and that `deleteConversation` therefore names. */
const DELETED_BY_NAME = ['trigger_invocations'];

let server: TestServer;
let sql: postgres.Sql;
beforeAll(async () => {
  server = await startTestServer();
  sql = postgres(server.databaseUrl);
});
afterAll(() => Promise.all([server.close(), sql.end()]));

const projectPath = ({ projectId }) => `/manage/tenants/default/projects/${projectId}`;

async function runtimeTables() {
  const rows = await sql`select tablename from pg_tables where schemaname = 'runtime' order by 1`;
  return rows.map(({ tablename }) => tablename);
}

/** The tables in which the text occurs, in any column. */
async function tablesHolding(text) {
  const holding = [];
  for (const table of await runtimeTables()) {
    const rows = await sql`select from runtime.${sql(table)} t where strpos(t::text, ${text}) > 0`;
    if (rows.length > 0) holding.push(table);
  }
  return holding;
}

it('ties every runtime table to its project, and to any conversation that it names', async () => {
  const columns = await sql`
    select table_name, column_name, exists (
      select from pg_constraint
      where conrelid = format('runtime.%I', table_name)::regclass and confdeltype in ('c', 'n')
        and confrelid = 'runtime.conversations'::regclass
    ) as follows_conversation
    from information_schema.columns where table_schema = 'runtime'`;
  const ofProjects = columns
    .filter((each) => each.column_name === 'project_id')
    .map((each) => each.table_name);

  expect((await runtimeTables()).filter((table) => !ofProjects.includes(table))).toEqual(OF_THE_TENANT);
  const loose = columns.filter(
    (each) => /conversation_id/.test(each.column_name) && !each.follows_conversation,
  );
  expect([...new Set(loose.map((each) => each.table_name))]).toEqual(DELETED_BY_NAME);
});

it('stops the run of a deleted conversation, and leaves nothing of it or of a deleted project', async () => {
  const model = ({ messages }) => (messages.at(-1).text === 'Wait' ? gate().opened : 'Hello');
  const [agent, bystander] = [await deployAgent(server, { model }), await deployAgent(server, { model })];
  await bystander.say('Hi');
  await agent.say('Hi', { body: { conversationId: 'another' } });
  await agent.say('Hi');
  const held = await agent.send('Wait');
  await expect.poll(() => agent.provider.requests).toHaveLength(3);
  for (const id of [agent.conversationId, 'another']) {
    await sql`
      insert into runtime.trigger_invocations (tenant_id, project_id, agent_id, id, kind, trigger_id, is_manual,
        message, status, conversation_id, conversation_ids, scheduled_for)
      values ('default', ${agent.projectId}, 'assistant', ${id}, 'webhook', 'hook', false,
        '{}', 'completed', ${id}, '[]', now())`;
  }
  const untouched = await tablesHolding(bystander.projectId);
  const path = `${projectPath(agent)}/conversations/${agent.conversationId}`;

  expect((await server.request('DELETE', path, undefined, { token: agent.key })).status).toBe(403);
  expect((await server.request('DELETE', path)).status).toBe(204);
  expect((await readReply(held)).frames).toContainEqual(expect.objectContaining({ code: 'cancelled' }));
  await agent.provider.requests[2].closed;
  expect(await tablesHolding(agent.conversationId)).toEqual([]);
  expect((await server.request('DELETE', path)).status).toBe(404);

  expect(await tablesHolding(agent.projectId)).toEqual(
    expect.arrayContaining(['api_keys', 'events', ...DELETED_BY_NAME]),
  );
  expect((await server.request('DELETE', projectPath(agent))).status).toBe(204);
  expect(await tablesHolding(agent.projectId)).toEqual([]);
  expect(await tablesHolding(bystander.projectId)).toEqual(untouched);
});

it('deletes old conversations in batches, but none that is recent, running or waiting', async () => {
  const { opened, open } = gate();
  const replies = { running: opened.then(() => 'Done'), waiting: calls('refund') };
  const agent = await deployAgent(server, {
    model: ({ messages }) => replies[messages.at(-1).text] ?? 'Hello',
    functions: { refund: '() => 1' },
    subAgents: { main: { canUse: [{ toolId: 'refund', toolPolicies: { '*': { needsApproval: true } } }] } },
  });
  const send = (id) => agent.send(id, { body: { conversationId: id, executionMode: 'durable' } });
  for (const id of ['old', 'recent', 'waiting']) await (await send(id)).text();
  const running = await send('running');
  await sql`
    insert into runtime.conversations (tenant_id, project_id, agent_id, id, title, active_sub_agent_id, last_seq)
    select 'default', ${agent.projectId}, 'assistant', n, '', 'main', 0 from generate_series(1, 450) n`;
  await sql`
    update runtime.conversations set updated_at = now() - interval '1 day' * case id when 'recent' then 29 else 31 end
    where project_id = ${agent.projectId}`;

  const sweeper = await startTestServer({
    DATABASE_URL: server.databaseUrl,
    AGENTS_CONVERSATION_RETENTION_DAYS: '30',
  });
  onTestFinished(sweeper.close);
  await expect.poll(sweeper.logs, { timeout: 25_000 }).toContain('"deleted":451');
  const left =
    await sql`select id from runtime.conversations where project_id = ${agent.projectId} order by 1`;
  expect(left.map(({ id }) => id)).toEqual(['recent', 'running', 'waiting']);
  open();
  expect(await running.text()).toContain('Done');
});
