import { startFakeProvider } from '@tandem/agents-runtime/testing';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { bySubAgent, calls, deployAgent, hookFields, startTestServer } from '../../testing/index.ts';
import { outline, pathOf, RUN_SPAN, readSpans } from './test-support.ts';

const server = await startTestServer();
afterAll(() => server.close());

describe('the trace of a conversation', () => {
  it('shows steps, calls, hooks and transfers, with what was said', async () => {
    const agent = await deployAgent(server, {
      model: bySubAgent({ main: [calls('add', { a: 1 }), calls('transfer_to_sums')], sums: ['It is 3.'] }),
      subAgents: { main: { canTransferTo: ['sums'] }, sums: {} },
      functions: { add: '({ a, b }) => a + b' },
      project: hookFields({
        fill: [
          'before-args',
          `({ args }) => { console.log('filling'); return { action: 'proceed', args: { ...args, b: 2 } }; }`,
          { tools: ['add'] },
        ],
        broken: ['after-result', `() => { throw new Error('oops'); }`, { tools: ['add'] }],
      }),
    });
    await agent.say('Add');

    const spans = await readSpans(server, agent);
    expect(outline(spans)).toEqual([
      RUN_SPAN,
      '  invoke_agent main',
      '    chat',
      '    execute_tool add',
      '      hook fill',
      '      hook broken',
      '    chat',
      '    execute_tool transfer_to_sums',
      '  invoke_agent sums',
      '    chat',
    ]);
    const [run, , , call, fill, broken] = spans;
    expect(run.content).toMatchObject({
      'gen_ai.input.messages': [{ parts: [{ content: 'Add' }] }],
      'gen_ai.output.messages': [{ parts: [{ content: 'It is 3.' }] }],
    });
    expect(call.content).toEqual({ 'gen_ai.tool.call.arguments': { a: 1 }, 'gen_ai.tool.call.result': 3 });
    expect(fill.attributes['tandem.hook.changed_fields']).toEqual(['b']);
    expect(fill.content['tandem.logs']).toEqual([expect.stringContaining('filling')]);
    expect(broken.error).toEqual({ type: 'hook_error', message: expect.stringContaining('oops') });
    expect(spans.filter(({ status }) => status !== 'ok')).toEqual([broken]);
    for (const span of spans.slice(1)) {
      const parent = spans.find(({ spanId }) => spanId === span.parentSpanId);
      expect(span.startedAt).toBeGreaterThanOrEqual(parent.startedAt);
      expect(span.endedAt).toBeLessThanOrEqual(parent.endedAt);
    }
  });

  it('gives the tokens, cost and fullness of each step, and their sums', async () => {
    const model = await startFakeProvider([calls('ping'), 'Done.']);
    onTestFinished(model.close);
    Object.assign(model.settings.providerOptions, {
      pricing: { input: 1e6, output: 0 },
      contextWindowSize: 5000,
    });
    const agent = await deployAgent(server, { model, functions: { ping: '() => 1' } });
    await agent.say('Go');

    const spans = await readSpans(server, agent);
    const steps = spans.filter(({ kind }) => kind === 'model').map(({ attributes }) => attributes);
    const [first, second] = steps.map((step) => step['gen_ai.usage.input_tokens']);
    expect(first).toBeGreaterThan(0);
    expect(spans[0].attributes).toMatchObject({
      'gen_ai.usage.input_tokens': first + second,
      'tandem.usage.cost': first + second,
    });
    expect(steps[0]).toMatchObject({
      'tandem.usage.cost': first,
      'tandem.context.window': 5000,
      'tandem.context.fullness': first / 5000,
    });
  });

  it('lists runs in order, or one by its id, and says why one failed', async () => {
    const agent = await deployAgent(server, { model: ['One.', { error: { status: 401 } }] });
    await agent.say('First');
    const runId = (await agent.say('Second')).headers.get('x-workflow-run-id');
    const get = (query) => server.request('GET', `${pathOf(agent)}/trace${query}`);

    const { data } = (await get('')).body;
    expect(data.map(({ spans }) => spans[0].status)).toEqual(['ok', 'error']);
    expect(data[1].spans[0].error.type).toBe('model_error');
    expect((await get(`?runId=${runId}`)).body.data).toEqual([data[1]]);
    expect((await get('?limit=1')).body).toMatchObject({ data: [data[0]], pagination: { total: 2 } });
    expect((await get('?runId=other')).status).toBe(404);
  });
});

it('artifacts are listed, and their markup is served only inside JSON', async () => {
  const html = '<h1>Café</h1>';
  const agent = await deployAgent(server, {
    model: [calls('ping'), 'Done.'],
    functions: { ping: '() => 1' },
    project: hookFields({
      keep: [
        'after-result',
        `async ({ artifacts }) => { await artifacts.write('pages/a.html', '${html}', 'text/html'); }`,
      ],
    }),
  });
  await agent.say('Go');

  const { data } = (await server.request('GET', `${pathOf(agent)}/artifacts`)).body;
  expect(data).toMatchObject([{ source: 'hook', mimeType: 'text/html', size: html.length }]);
  expect(data[0]).not.toHaveProperty('content');
  const one = await server.request('GET', `${pathOf(agent)}/artifacts/${encodeURIComponent(data[0].id)}`);
  expect(one.body.data).toEqual({ ...data[0], content: html });
  expect(one.headers.get('content-type')).toContain('application/json');
  expect((await server.request('GET', `${pathOf(agent)}/artifacts/no%00such`)).status).toBe(404);
});

it.each(['trace', 'artifacts', 'artifacts/any'])(
  '%s is closed to API keys and other projects',
  async (path) => {
    const agent = await deployAgent(server, { model: ['Hello.'] });
    await agent.say('Hi');
    const withKey = await server.request('GET', `${pathOf(agent)}/${path}`, undefined, { token: agent.key });
    expect(withKey.status).toBe(403);
    expect((await server.request('GET', `${pathOf({ ...agent, projectId: 'other' })}/${path}`)).status).toBe(
      404,
    );
  },
);
