import postgres from 'postgres';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { bySubAgent, calls, hookFields, startTestServer } from '../../../testing/index.ts';
import {
  compressions,
  deploySmall,
  filler,
  promptText,
  refusals,
  SUMMARY,
  WINDOW,
  WIRES,
} from './test-kit.ts';

const server = await startTestServer();
afterAll(() => server.close());

const lastPrompt = (agent) => promptText(agent.provider.requests.at(-1));
const turnsIn = (text) => [...new Set(text.match(/turn-\d+|edited/g))];
/** A summary that names the turns it stands for. */
const listTurns = (request) => {
  const covered = turnsIn(promptText(request).replace(/<request>.*<\/request>/s, ''));
  return JSON.stringify({ high_level: covered.join(' ') });
};
const turns = (count) => Array.from({ length: count }, (_, index) => `turn-${index + 1}`);

/** As `useChat` sends it. Five of these pass half the window. */
function say(agent, id, body = {}, label = id) {
  const messages = [{ id, role: 'user', parts: [{ type: 'text', text: filler(label, WINDOW * 0.11) }] }];
  return agent.say('', { body: { messages, trigger: 'submit-message', ...body } });
}

describe('a long conversation', () => {
  it('goes on for 500 turns without an overflow, and its stored size grows linearly', async () => {
    const agent = await deploySmall(server, { model: () => 'Noted.' });
    const sizes = [];
    for (const [index, turn] of turns(500).entries()) {
      expect((await agent.say(filler(turn, 50))).text).toBe('Noted.');
      if ((index + 1) % 250 === 0) sizes.push((await agent.stored()).logSize);
    }
    expect(sizes[1] / sizes[0]).toBeCloseTo(2, 1);
    expect(refusals(agent.provider)).toEqual([]);
    const summarized = agent.summarizer.requests.flatMap((request) =>
      turnsIn(promptText(request).split('<transcript>')[1]),
    );
    expect([...summarized, ...turnsIn(lastPrompt(agent))]).toEqual(turns(500));

    const path = `/manage/tenants/default/projects/${agent.projectId}/conversations/${agent.conversationId}`;
    const pages = await Promise.all(
      [1, 2, 3, 4, 5].map((page) => server.request('GET', `${path}?limit=200&page=${page}`)),
    );
    expect(turnsIn(JSON.stringify(pages.map(({ body }) => body.data.messages)))).toEqual(turns(500));
  }, 120_000);

  it.each(WIRES)('on %s is summarized at half the window, but for its latest turns', async (wire) => {
    const agent = await deploySmall(server, { wire, model: () => 'Noted.' });
    for (const turn of turns(5)) await say(agent, turn);
    expect(agent.summarizer.requests).toEqual([]);

    const reply = await say(agent, 'turn-6');
    expect(reply.operations('compression')).toMatchObject([
      { reason: 'conversation_history', messageCount: 8 },
    ]);
    await say(agent, 'turn-7');
    expect(lastPrompt(agent)).toContain('The gist.');
    expect(turnsIn(lastPrompt(agent))).toEqual(['turn-5', 'turn-6', 'turn-7']);
    expect([agent.summarizer.requests.length, refusals(agent.provider)]).toEqual([1, []]);
  });

  it('stays whole when replicas take turns, and is forgotten by them once it is deleted', async () => {
    const replica = await startTestServer({ DATABASE_URL: server.databaseUrl });
    onTestFinished(() => replica.close());
    const agent = await deploySmall(server, { model: () => 'Noted.', summarizer: listTurns });
    for (const [index, turn] of turns(70).entries()) {
      await agent.say(filler(turn, 50), { server: index % 3 ? server : replica });
      expect(turnsIn(lastPrompt(agent))).toEqual(turns(index + 1));
    }
    expect(agent.summarizer.requests).toHaveLength(2);

    const conversationId = 'reused';
    for (const turn of turns(15)) await agent.say(turn, { body: { conversationId } });
    const sql = postgres(server.databaseUrl);
    await sql`delete from runtime.conversations where id = ${conversationId}`.finally(() => sql.end());
    for (const _ of turns(20)) await agent.say('Anew.', { body: { conversationId }, server: replica });
    await agent.say('Anew.', { body: { conversationId } });
    expect(lastPrompt(agent)).toBe(`${'Anew.\nNoted.\n'.repeat(20)}Anew.`);
  });

  it('is answered with a warning when the summarizer fails, and summarized in the next turn', async () => {
    const agent = await deploySmall(server, {
      model: () => 'Noted.',
      summarizer: [{ error: { status: 401 } }, SUMMARY],
    });
    for (const turn of turns(5)) await say(agent, turn);
    const reply = await say(agent, 'turn-6');
    expect([reply.text, reply.warnings]).toEqual([
      'Noted.',
      [expect.stringContaining('could not be summarized')],
    ]);
    await say(agent, 'turn-7');
    expect(await compressions(agent)).toMatchObject([
      { outcome: 'compression_failed' },
      { outcome: 'success' },
    ]);
  });

  it("keeps a transfer's briefing and the conversation's usage through two summaries", async () => {
    const brief =
      "({ payload }) => ({ action: 'proceed', payload: { ...payload, additionalContext: 'A VIP.' } })";
    const agent = await deploySmall(server, {
      model: bySubAgent({ main: [calls('transfer_to_other')], other: () => 'Noted.' }),
      subAgents: { main: { canTransferTo: ['other'] }, other: {} },
      project: hookFields({ brief: ['before-delegation', brief] }),
    });
    let inputTokens = 0;
    for (const turn of turns(12))
      inputTokens += (await say(agent, turn)).frames.at(-1).messageMetadata.usage.inputTokens;
    await say(agent, 'turn-13');

    expect(agent.summarizer.requests).toHaveLength(2);
    expect(agent.provider.requests.at(-1).system).toContain('A VIP.');
    const { events } = await agent.stored();
    expect(events.findLast(({ type }) => type === 'run-started').earlierUsage.inputTokens).toBe(inputTokens);
  });

  it('keeps its summary when the turn that wrote it is asked again', async () => {
    const agent = await deploySmall(server, { model: () => 'Noted.', summarizer: listTurns });
    for (const turn of turns(6)) await say(agent, turn);
    const before = lastPrompt(agent);
    for (const _ of [1, 2]) {
      await say(agent, 'turn-6', { trigger: 'regenerate-message' });
      expect(lastPrompt(agent)).toBe(before);
    }
    expect(agent.summarizer.requests).toHaveLength(1);
  });

  it.each([3, 7])('forgets a summary that covers turn %i once that is edited', async (number) => {
    const agent = await deploySmall(server, { model: () => 'Noted.', summarizer: listTurns });
    for (const turn of turns(11)) await say(agent, turn);
    await say(agent, `turn-${number}`, { messageId: `turn-${number}` }, 'edited');
    const expected = [...turns(number - 1), 'edited'];
    expect(turnsIn(lastPrompt(agent))).toEqual(expected);

    for (const turn of turns(30).slice(20)) {
      await say(agent, turn);
      expected.push(turn);
      expect(turnsIn(lastPrompt(agent))).toEqual(expected);
    }
  });
});

describe('conversationHistoryConfig', () => {
  it.each([
    [{}, 'Q1 A1 Q2 transfer_to_other lookup A2 Q3'],
    [{ mode: 'full' }, 'Q1 A1 Q2 transfer_to_other lookup A2 Q3'],
    [{ mode: 'none' }, 'Q3'],
    [{ mode: 'scoped' }, 'Q2 lookup A2 Q3'],
    [{ limit: 2 }, 'lookup A2 Q3'],
    [{ limit: 0 }, 'Q3'],
    [{ maxOutputTokens: 8 }, 'A2 Q3'],
    [{ includeInternal: false }, 'Q1 A1 Q2 lookup A2 Q3'],
    [{ messageTypes: ['chat'] }, 'Q1 A1 Q2 A2 Q3'],
    [{ messageTypes: ['chat'], includeInternal: true }, 'Q1 A1 Q2 transfer_to_other A2 Q3'],
    [{ messageTypes: ['tool-result'], includeInternal: false }, 'lookup Q3'],
  ])('%j shows %s', async (conversationHistoryConfig, expected) => {
    const agent = await deploySmall(server, {
      model: bySubAgent({ main: ['A1', calls('transfer_to_other')], other: [calls('lookup'), 'A2', 'A3'] }),
      subAgents: { main: { canTransferTo: ['other'] }, other: { conversationHistoryConfig } },
      tools: { lookup: () => 'found' },
    });
    for (const text of ['Q1', 'Q2', 'Q3']) await agent.say(text);

    const [ownTurn, nextTurn] = agent.provider.requests.slice(-2);
    const shown = nextTurn.messages.flatMap(
      ({ text, toolName }) => toolName ?? text.match(/\b[QA]\d/g) ?? [],
    );
    expect(shown.join(' ')).toBe(expected);
    expect(ownTurn.messages.at(-1).text).toBe('found');
    expect(refusals(agent.provider)).toEqual([]);
  });
});
