import { startFakeProvider, startMcpServer } from '@tandem/agents-runtime/testing';
import postgres from 'postgres';
import { describe, expect, it, onTestFinished } from 'vitest';
import {
  bySubAgent,
  calls,
  deployAgent,
  gate,
  hookFields,
  startCollector,
  startTestServer,
} from '../../testing/index.ts';
import { approve, outline, RUN_SPAN, readSpans } from './test-support.ts';

const WITH_CONTENT = { OTEL_INSTRUMENTATION_GENAI_CAPTURE_MESSAGE_CONTENT: 'true' };
const PATIENTLY = { timeout: 30_000 };

/** Closing a server flushes it, after which the collector has all that it will ever get. */
async function start(env = {}, collectorOptions = {}) {
  const collector = await startCollector(collectorOptions);
  onTestFinished(collector.close);
  async function startReplica(more = {}) {
    const replica = await startTestServer({
      ...collector.env,
      INKEEP_ENCRYPTION_KEY: 'k'.repeat(32),
      ...env,
      ...more,
    });
    onTestFinished(replica.close);
    return replica;
  }
  return { collector, server: await startReplica(), startReplica };
}

const waitsForApproval = {
  functions: { refund: `() => 'refunded'` },
  agent: { executionMode: 'durable' },
  project: hookFields({ confirm: ['before-args', `() => ({ action: 'ask' })`, { tools: ['refund'] }] }),
};

describe('an exported trace', () => {
  it('is one tree across a delegation, an approval and a change of process', async () => {
    const { collector, server, startReplica } = await start();
    const agent = await deployAgent(server, {
      ...waitsForApproval,
      model: bySubAgent({
        main: [calls('delegate_to_billing', { message: 'Refund it' }), 'Done.'],
        billing: [calls('refund'), 'Refunded.'],
      }),
      subAgents: { main: { canDelegateTo: ['billing'] }, billing: {} },
    });
    const asked = await agent.say('Refund');
    expect((await readSpans(server, agent)).at(-1)).toMatchObject({ kind: 'approval', status: 'open' });
    await server.close();
    expect(collector.spans).toHaveLength(3);

    const replica = await startReplica({ DATABASE_URL: server.databaseUrl });
    expect((await approve(agent, asked, replica)).text).toBe('Done.');
    const served = await readSpans(replica, agent);
    await replica.close();

    expect(outline(collector.spans)).toEqual([
      RUN_SPAN,
      '  invoke_agent main',
      '    chat',
      '    execute_tool delegate_to_billing',
      '      invoke_agent billing',
      '        chat',
      '        execute_tool refund',
      '          hook confirm',
      '          approval refund',
      '        chat',
      '    chat',
    ]);
    const ids = (spans) => spans.map(({ traceId, spanId }) => `${traceId}/${spanId}`).sort();
    expect(ids(collector.spans)).toEqual(ids(served));
    expect(new Set(served.map(({ traceId }) => traceId)).size).toBe(1);
  });

  it('ends when a run that waits is cancelled', async () => {
    const { collector, server } = await start();
    const agent = await deployAgent(server, { ...waitsForApproval, model: [calls('refund')] });
    await agent.say('Refund');
    await server.request('POST', `/run/v1/conversations/${agent.conversationId}/cancel`, undefined, {
      token: agent.key,
    });
    await server.close();

    expect(collector.spans).toHaveLength(6);
    const named = (name) => collector.spans.find((span) => span.name === name);
    expect(named(RUN_SPAN)).toMatchObject({ isError: true, attributes: { 'error.type': 'cancelled' } });
    expect(named('approval refund').attributes['tandem.approval.approved']).toBe(false);
  });

  it("continues the caller's trace, unless its header is malformed", async () => {
    const { collector, server } = await start();
    const agent = await deployAgent(server, { model: () => 'Hello.' });
    const [traceId, spanId] = ['ab'.repeat(16), 'cd'.repeat(8)];
    await agent.say('Hi', { headers: { traceparent: `00-${traceId}-${spanId}-01` } });
    const second = await agent.say('Hi', { headers: { traceparent: `00-${'0'.repeat(32)}-${spanId}-01` } });
    await server.close();

    expect(collector.spans.filter(({ name }) => name === RUN_SPAN)).toMatchObject([
      { traceId, parentSpanId: spanId },
      { traceId: second.headers.get('x-workflow-run-id').replaceAll('-', ''), parentSpanId: undefined },
    ]);
  });

  it.each(['http/protobuf', 'http/json'])(
    'follows the standard variables over %s, without content',
    async (protocol) => {
      const { collector, server } = await start({
        OTEL_EXPORTER_OTLP_PROTOCOL: protocol,
        OTEL_EXPORTER_OTLP_HEADERS: 'Authorization=Basic%20YQ==',
        OTEL_EXPORTER_OTLP_COMPRESSION: 'gzip',
        OTEL_SERVICE_NAME: 'support',
        OTEL_RESOURCE_ATTRIBUTES: 'region=eu',
        OTEL_BSP_SCHEDULE_DELAY: '600000',
      });
      const agent = await deployAgent(server, {
        model: [calls('fail', { note: 'private' }), 'A private answer.'],
        functions: { fail: `() => { console.log('private'); throw new Error('private'); }` },
        project: hookFields({ broken: ['before-args', `() => { throw new Error('private'); }`] }),
      });
      await agent.say('A private question');
      await server.close();

      expect(collector.requests).toMatchObject([
        { path: '/v1/traces', headers: { authorization: 'Basic YQ==' } },
      ]);
      expect(collector.spans[0]).toMatchObject({
        resource: { 'service.name': 'support', region: 'eu' },
        attributes: { 'gen_ai.conversation.id': agent.conversationId, 'tandem.project.id': agent.projectId },
      });
      expect(collector.spans.filter(({ isError }) => isError)).toHaveLength(2);
      expect(collector.raw()).not.toContain('private');
    },
  );

  it('tells of an overflow and of an oversized result', async () => {
    const { collector, server, startReplica } = await start();
    const summary = {
      high_level: 'Read.',
      user_intent: 'Read.',
      decisions: [],
      open_questions: [],
      next_steps: [],
    };
    let pages = 0;
    const model = await startFakeProvider(
      ({ tools }) => {
        if (tools.every(({ name }) => name !== 'read')) return JSON.stringify(summary);
        if (model.requests.some(({ refusal }) => refusal)) return 'Done.';
        return calls('read', { words: pages++ === 0 ? 20_000 : 1200 });
      },
      { wire: 'anthropic', contextWindow: 8000 },
    );
    onTestFinished(model.close);
    model.settings.providerOptions = { contextWindowSize: 8000, maxOutputTokens: 500 };
    const agent = await deployAgent(server, {
      model,
      functions: { read: `({ words }) => 'word '.repeat(words)` },
    });
    const replica = await startReplica({ ...model.env, DATABASE_URL: server.databaseUrl });
    expect((await agent.say('Read it all', { server: replica })).text).toBe('Done.');
    await replica.close();

    const attributesOf = (name) =>
      collector.spans.filter((span) => span.name === name).map((span) => span.attributes);
    const [compression] = attributesOf('compress overflow_retry');
    expect(compression).toMatchObject({
      'compression.trigger': 'overflow_retry',
      'compression.provider': 'anthropic',
      'compression.detector': 'anthropic_regex',
      'compression.retry_number': 1,
      'compression.outcome': 'success',
      anthropic_overflow_regex_hit: true,
    });
    expect(compression['compression.context_size_after']).toBeLessThan(
      compression['compression.context_size_before'],
    );
    const excluded = attributesOf('execute_tool read').map((each) => each['tool.result.oversized_excluded']);
    expect(excluded.slice(0, 2)).toEqual([true, false]);
  });
});

describe('turns go on', () => {
  it('while the collector does not answer, and after it has gone', async () => {
    const { collector, server } = await start({ OTEL_EXPORTER_OTLP_TIMEOUT: '500' }, { held: gate().opened });
    const agent = await deployAgent(server, { model: () => 'Hello.' });
    await agent.say('One');
    await expect.poll(() => collector.requests.length, PATIENTLY).toBe(1);
    expect((await agent.say('Two')).text).toBe('Hello.');
    await collector.close();
    expect((await agent.say('Three')).text).toBe('Hello.');
    await expect.poll(server.logs, PATIENTLY).toContain('The OTLP collector did not take');
  });

  it('when a setting is wrong, which the log names', async () => {
    const { server } = await start({ OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc' });
    const agent = await deployAgent(server, { model: ['Hello.'] });
    expect((await agent.say('Hi')).text).toBe('Hello.');
    expect(server.logs()).toMatch(/OTEL_EXPORTER_OTLP_PROTOCOL.*Use http\/protobuf or http\/json/);
  });
});

it('a credential that a hook injects reaches the tool and nothing else', async () => {
  const secret = 'bank-secret-4417';
  const { collector, server } = await start({
    ...WITH_CONTENT,
    INKEEP_EXPOSED_ENV: 'BANK_KEY',
    BANK_KEY: secret,
    LOG_LEVEL: 'debug',
  });
  const received = [];
  const run = (args) => {
    received.push(args);
    return `Paid with ${args.pin}`;
  };
  const bank = await startMcpServer({ tools: { pay: { run } } });
  onTestFinished(() => bank.close());
  const inject = `async ({ args, credentials, variableBag }) => {
    const pin = await credentials.get('bank');
    console.log('using', pin);
    variableBag.set('pin', pin);
    return { action: 'proceed', args: { ...args, pin } };
  }`;
  const agent = await deployAgent(server, {
    model: [calls('pay', { amount: 5 }), 'Paid.'],
    mcp: { bank: bank.url },
    agent: { executionMode: 'durable' },
    project: {
      credentialReferences: {
        bank: {
          id: 'bank',
          name: 'Bank',
          type: 'memory',
          credentialStoreId: 'memory-default',
          retrievalParams: { key: 'BANK_KEY' },
        },
      },
      ...hookFields({
        inject: ['before-args', inject],
        confirm: ['before-args', `({ args }) => ({ action: 'ask', reason: 'Pay with ' + args.pin })`],
        broken: ['after-result', '({ result }) => { throw new Error(JSON.stringify(result)); }'],
      }),
    },
  });
  const asked = await agent.say('Pay');
  const whileWaiting = await dumpTables(server.databaseUrl);
  const answered = await approve(agent, asked, server);
  const trace = JSON.stringify(await readSpans(server, agent));
  await server.close();

  expect(received).toEqual([{ amount: 5, pin: secret }]);
  const tables = await dumpTables(server.databaseUrl);
  const prompts = JSON.stringify(agent.provider.requests.map(({ body }) => body));
  const places = {
    prompts,
    stream: asked.raw + answered.raw,
    log: server.logs(),
    trace,
    exported: collector.raw(),
    tables,
  };
  for (const [place, text] of Object.entries(places)) {
    expect(text, place).toContain('Paid with [redacted]');
    expect(text, place).not.toContain(secret);
  }
  expect(whileWaiting).not.toContain(secret);
  const [, sealed] = /sealedInput\W+([^"\\]+)/.exec(whileWaiting);
  expect(trace + collector.raw()).not.toContain(sealed);
});

async function dumpTables(databaseUrl) {
  const sql = postgres(databaseUrl);
  const tables =
    await sql`select schemaname, tablename from pg_tables where schemaname !~ '^(pg_|information_schema)'`;
  const rows = await Promise.all(
    tables.map(
      ({ schemaname, tablename }) => sql`select to_json(t) from ${sql(schemaname)}.${sql(tablename)} t`,
    ),
  );
  await sql.end();
  return JSON.stringify(rows);
}
