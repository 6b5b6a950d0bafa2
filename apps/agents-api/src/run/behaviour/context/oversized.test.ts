import { afterAll, describe, expect, it } from 'vitest';
import { calls, callsAll, hookFields, startTestServer, toolResults } from '../../../testing/index.ts';
import { deploySmall, filler, promptText, refusals, WINDOW, WIRES } from './test-kit.ts';

const server = await startTestServer();
afterAll(() => server.close());

const orders = (count) =>
  JSON.stringify({
    orders: Array.from({ length: count }, (_, id) => ({
      id,
      code: `code-${id}`,
      note: filler('padding', 250),
    })),
  });

/** Calls `dump`, then reads its artifact in each of these ways, then answers with what it read. */
function reader(...readings) {
  return (request) => {
    const [stub, ...parts] = toolResults(request);
    if (!stub) return calls('dump');
    const [artifactId] = /result:[\w-]+/.exec(stub);
    if (parts.length > 0) return `Read: ${parts[0]}`;
    return callsAll(...readings.map((reading) => ['read_artifact', { artifactId, ...reading }]));
  };
}

async function read(content, ...readings) {
  const agent = await deploySmall(server, { model: reader(...readings), tools: { dump: () => content } });
  await agent.say('Go.');
  return toolResults(agent.provider.requests.at(-1)).slice(1);
}

describe('an oversized result', () => {
  const twentyMegabytes = orders(20_000);

  it.each(WIRES)(
    'of 20 MB gives one field on %s, and the rest reaches no prompt, stream or event',
    async (wire) => {
      const agent = await deploySmall(server, {
        wire,
        model: reader({ query: 'orders[?id==`17345`].code | [0]' }),
        tools: { dump: () => twentyMegabytes },
      });
      const reply = await agent.say('What is the code of order 17345?');
      expect(reply.text).toContain('code-17345');
      await agent.say('Thanks.');

      const { events, logSize, artifacts } = await agent.stored();
      expect(JSON.stringify([agent.provider.requests, reply.raw, events])).not.toMatch(
        /padding|code-(?!17345)/,
      );
      expect(logSize).toBeLessThan(10_000);
      expect(artifacts).toMatchObject([{ size: twentyMegabytes.length, metadata: { isOversized: true } }]);
      expect(events.find(({ oversized }) => oversized).oversized.artifactId).toBe(artifacts[0].id);
      expect([refusals(agent.provider), agent.summarizer.requests]).toEqual([[], []]);
    },
    60_000,
  );

  it('is described with its own id, arguments and structure, and brings read_artifact with it', async () => {
    const agent = await deploySmall(server, {
      model: [callsAll(['dump', { count: 10 }], ['dump', { count: 20 }], ['dump', { count: 1 }]), 'Done.'],
      tools: { dump: ({ count }) => orders(count) },
    });
    await agent.say('Go.');
    const [first, second, small] = toolResults(agent.provider.requests[1]).map((text) => JSON.parse(text));
    expect(second).toEqual({
      status: 'oversized',
      toolCallId: expect.any(String),
      toolName: 'dump',
      warning: expect.any(String),
      reason: expect.stringContaining('1200'),
      recommendation: expect.stringContaining('read_artifact'),
      artifactId: `result:${second.toolCallId}`,
      toolInfo: {
        toolName: 'dump',
        toolArgs: { count: 20 },
        structureInfo: '{orders: array(20) of {id: number, code: string(6), note: string(1000)}}',
      },
    });
    expect(first.artifactId).not.toBe(second.artifactId);
    expect(small.orders).toHaveLength(1);
    expect(agent.provider.requests.map(({ tools }) => tools.map(({ name }) => name))).toEqual([
      ['dump'],
      ['dump', 'read_artifact'],
    ]);
  });

  it('is measured after its hooks, which do not run for read_artifact', async () => {
    const agent = await deploySmall(server, {
      model: reader({ limit: 5 }),
      tools: { dump: () => 'small' },
      project: hookFields({
        grow: ['after-result', "() => ({ action: 'proceed', result: 'grown'.repeat(2000) })"],
      }),
    });
    const reply = await agent.say('Go.');
    expect(reply.text).toMatch(/^Read: grown\n/);
    expect(reply.operations('hook')).toHaveLength(1);
  });

  it('counts an image as an image, keeps it out of the log, and shows it again on request', async () => {
    const data = Buffer.alloc(300_000, 'image').toString('base64');
    const replies = [
      () => calls('photo'),
      () => 'A cat.',
      (request) => calls('read_artifact', { artifactId: /media:[\w-]+:0/.exec(promptText(request))[0] }),
      () => 'Still a cat.',
    ];
    const agent = await deploySmall(server, {
      wire: 'anthropic',
      model: (request) => replies.shift()(request),
      tools: { photo: () => ({ content: [{ type: 'image', mimeType: 'image/png', data }] }) },
    });
    await agent.say('Look.');
    expect((await agent.say('Look again.')).text).toBe('Still a cat.');
    expect(agent.provider.requests.map(({ body }) => JSON.stringify(body).includes(data))).toEqual([
      false,
      true,
      false,
      true,
    ]);
    expect((await agent.stored()).logSize).toBeLessThan(10_000);
  });
});

describe('read_artifact', () => {
  it('pages through text, within the threshold and without halving a character', async () => {
    const text = `a${'😀'.repeat(5000)}`;
    const [first, halved, beyond] = await read(
      text,
      { limit: 1e6 },
      { offset: 2, limit: 4 },
      { offset: 1e6 },
    );
    expect(Buffer.byteLength(first)).toBeLessThanOrEqual(WINDOW * 0.3 * 4);
    expect(first).toMatch(/^a(😀)+\n\[Characters 0 to (\d+) of 10001\. For more, set offset to \2\.\]$/u);
    expect(halved).toMatch(/^😀😀\n/u);
    expect(beyond).toContain('only 10001 characters');
  });

  it('finds text as it is written, in any case', async () => {
    const text = `${filler('a', 5000)} Price (EUR): 42 ${filler('b', 5000)}`;
    const [found, many, none] = await read(
      text,
      { search: 'price (eur)' },
      { search: 'lorem' },
      { search: '.*' },
    );
    expect(found).toContain('Price (EUR): 42');
    expect(many).toMatch(/For more matches, set offset to \d+/);
    expect(none).toMatch(/^No match/);
  });

  it('says what is wrong with a query or an id', async () => {
    const readings = [{ query: 'orders[' }, { query: 'order' }, { artifactId: 'nope' }, { query: 'orders' }];
    const [broken, empty, unknown, large] = await read(orders(10), ...readings);
    expect(broken).toMatch(/JMESPath query failed.*(syntax|token)/i);
    expect(empty).toContain('{orders: array(10)');
    expect(unknown).toMatch(/no such artifact.*result:/);
    expect(large).toContain('For more, set offset');
    expect(await read(filler('prose', 2000), { query: 'a' })).toEqual([expect.stringContaining('not JSON')]);
  });

  it('stops a query that asks for too much, and the server goes on', async () => {
    const [result] = await read(orders(10), { query: `[@]${` | [${'@, '.repeat(99)}@][]`.repeat(6)}` });
    expect(result).toMatch(/query failed.*too much time or memory/);
  }, 30_000);

  it('reads and queries what a hook has stored, from the next step on', async () => {
    const artifactId = 'hook:rows';
    const agent = await deploySmall(server, {
      model: [
        calls('dump'),
        callsAll(['read_artifact', { artifactId }], ['read_artifact', { artifactId, query: '[1].name' }]),
        'Done.',
      ],
      tools: { dump: () => 'small' },
      project: hookFields({
        keep: [
          'after-result',
          "async ({ artifacts }) => { await artifacts.write('rows', [{ name: 'a' }, { name: 'b' }]); }",
        ],
      }),
    });
    await agent.say('Go.');
    expect(agent.provider.requests[1].tools.map(({ name }) => name)).toContain('read_artifact');
    expect(toolResults(agent.provider.requests[2]).slice(1)).toEqual(['[{"name":"a"},{"name":"b"}]', 'b']);
  });

  it('keeps its name when a tool has the same', async () => {
    const agent = await deploySmall(server, {
      model: [calls('library_read_artifact'), 'Done.'],
      tools: { read_artifact: () => orders(10) },
    });
    await agent.say('Go.');
    expect(agent.provider.requests[1].tools.map(({ name }) => name)).toEqual([
      'library_read_artifact',
      'read_artifact',
    ]);
  });
});
