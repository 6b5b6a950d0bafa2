import { startFakeProvider } from '@tandem/agents-runtime/testing';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { bySubAgent, calls, callsAll, startTestServer, toolResults } from '../../../testing/index.ts';
import {
  compressions,
  deploySmall,
  filler,
  overflowReply,
  promptText,
  refusals,
  SUMMARY,
  WINDOW,
  WIRES,
} from './test-kit.ts';

const server = await startTestServer({ AGENTS_LLM_RETRY_DELAY_MS: '1' });
afterAll(() => server.close());

const tools = { page: ({ number, tokens = WINDOW / 4 }) => filler(`page-${number}`, tokens) };
const fivePages = callsAll(...[1, 2, 3, 4, 5].map((number) => ['page', { number }]));

describe.each(WIRES)('overflow on %s', (wire) => {
  it('finishes 30 calls whose results fill five windows, runs none twice and always sends the request', async () => {
    const numbers = Array.from({ length: 30 }, (_, index) => index);
    const script = [
      ...numbers.map((number) => calls('page', { number, tokens: Math.ceil(WINDOW / 6) })),
      'Done.',
      'Again.',
    ];
    const agent = await deploySmall(server, { wire, model: script, tools, providerOptions: {} });

    const reply = await agent.say('Read all thirty pages, please.');
    expect([reply.error, reply.text]).toEqual([undefined, 'Done.']);
    expect(agent.mcp.calls.map(({ args }) => args.number)).toEqual(numbers);
    for (const request of [...agent.provider.requests, ...agent.summarizer.requests])
      expect(promptText(request)).toContain('Read all thirty pages, please.');
    expect(new Set(agent.provider.requests.map(({ system }) => system))).toEqual(new Set(['main']));

    const operations = reply.operations('compression');
    expect(operations.length).toBeGreaterThanOrEqual(4);
    expect(refusals(agent.provider)).toEqual(operations.map(() => 'context overflow'));
    expect(operations[0]).toMatchObject({ reason: 'overflow_retry', messageCount: 12, artifactCount: 6 });
    for (const { contextSizeBefore, contextSizeAfter } of operations)
      expect(contextSizeAfter).toBeLessThan(contextSizeBefore / 4);

    expect((await agent.say('And now?')).text).toBe('Again.');
    expect(refusals(agent.provider)).toHaveLength(operations.length);
    expect(promptText(agent.provider.requests.at(-1))).not.toContain('Stop calling tools');
  });

  it('asks no summarizer in a run that fits, however nearly', async () => {
    const threePages = callsAll(...[1, 2, 3].map((number) => ['page', { number, tokens: WINDOW * 0.29 }]));
    const agent = await deploySmall(server, { wire, model: [threePages, 'Done.'], tools });
    expect((await agent.say('Read.')).text).toBe('Done.');
    expect(agent.summarizer.requests).toEqual([]);
    expect(agent.provider.requests[1].tools.map(({ name }) => name)).toEqual(['page']);
  });

  it('drops calls with their results when parallel delegates return too much together', async () => {
    const delegations = callsAll(...[1, 2, 3, 4].map(() => ['delegate_to_helper', { message: 'Report.' }]));
    const agent = await deploySmall(server, {
      wire,
      model: bySubAgent({ main: [delegations, 'Done.'], helper: () => filler('report', WINDOW * 0.28) }),
      subAgents: { main: { canDelegateTo: ['helper'] }, helper: {} },
    });
    expect((await agent.say('Ask around.')).text).toBe('Done.');
    expect(refusals(agent.provider)).toEqual(['context overflow']);
    expect(agent.provider.requests.at(-1).messages.map(({ role }) => role)).toEqual(['user']);
  });
});

describe('compression', () => {
  it('keeps removed results as artifacts, and tells the model to answer from the second time on', async () => {
    const replies = [
      () => fivePages,
      (request) =>
        calls('read_artifact', { artifactId: /result:[\w-]+/.exec(promptText(request))[0], limit: 6 }),
      () => fivePages,
      () => 'Done.',
    ];
    const agent = await deploySmall(server, { model: (request) => replies.shift()(request), tools });
    const reply = await agent.say('Read.');

    const [, first, afterReading, second] = agent.provider.requests.filter(({ refusal }) => !refusal);
    expect(Object.keys(JSON.parse(/^\{.*$/m.exec(promptText(first))[0]))).toEqual([
      'high_level',
      'user_intent',
      'decisions',
      'open_questions',
      'next_steps',
      'related_artifacts',
    ]);
    expect(promptText(first)).not.toContain('Stop calling tools');
    expect(toolResults(afterReading)[0]).toMatch(/^page-\d\n/);
    expect(promptText(second)).toContain('Stop calling tools');
    expect(promptText(agent.summarizer.requests[1])).toContain('The gist.');

    const { events } = await agent.stored();
    expect(await compressions(agent)).toMatchObject(
      [1, 2].map((retryNumber) => ({
        retryNumber,
        outcome: 'success',
        detector: 'openai_code',
        provider: 'custom',
      })),
    );
    expect(events.findLast(({ type }) => type === 'model-step').contextWindow).toBe(WINDOW);
    const used = events.filter(({ type }) => ['model-step', 'compression'].includes(type));
    expect(used.every(({ usage }) => usage.inputTokens > 0)).toBe(true);
    expect(reply.frames.at(-1).messageMetadata.usage.inputTokens).toBe(
      used.reduce((sum, { usage }) => sum + usage.inputTokens, 0),
    );
  });

  it("compresses a delegate's thread, and keeps its task", async () => {
    const agent = await deploySmall(server, {
      model: bySubAgent({
        main: [calls('delegate_to_helper', { message: 'Read the manual.' }), 'Done.'],
        helper: [fivePages, 'Read it.'],
      }),
      subAgents: { main: { canDelegateTo: ['helper'] }, helper: {} },
      tools,
    });
    expect((await agent.say('Go.')).text).toBe('Done.');
    const [retry, last] = agent.provider.requests.slice(-2);
    expect(promptText(retry)).toMatch(/^Read the manual\..*The gist/s);
    expect(promptText(last)).not.toContain('The gist');
  });

  it('builds the same prompt in a run that resumes after an approval', async () => {
    const agent = await deploySmall(server, {
      model: [fivePages, calls('send'), 'Sent.'],
      tools: { ...tools, send: () => 'ok' },
      subAgents: {
        main: { canUse: [{ toolId: 'library', toolPolicies: { send: { needsApproval: true } } }] },
      },
      agent: { executionMode: 'durable' },
    });
    const { toolCallId, approvalId } = (await agent.say('Go.')).frames.find(({ approvalId }) => approvalId);
    const part = {
      type: 'tool-send',
      toolCallId,
      state: 'approval-responded',
      approval: { id: approvalId, approved: true },
    };
    await agent.say('', { body: { messages: [{ role: 'assistant', parts: [part] }] } });

    await expect.poll(() => agent.provider.requests).toHaveLength(4);
    const [before, after] = agent.provider.requests.slice(-2);
    expect(after.messages[0]).toEqual(before.messages[0]);
    expect(toolResults(after)).toEqual(['ok']);
  });

  it('recovers on a fallback model, and records the window of that model', async () => {
    const message = 'prompt is too long: 5100 tokens > 5000 maximum';
    const replies = [fivePages, { error: { status: 400, body: { error: { message } } } }, 'Done.'];
    const provider = await startFakeProvider(({ model }) =>
      model === 'fake' ? { error: { status: 401 } } : replies.shift(),
    );
    onTestFinished(() => provider.close());
    const base = { ...provider.settings, fallbackModels: ['custom/spare'] };
    const agent = await deploySmall(server, { model: [], tools, models: { base } });

    expect((await agent.say('Go.')).text).toBe('Done.');
    const { events } = await agent.stored();
    expect(events.findLast(({ type }) => type === 'model-step')).toMatchObject({
      model: 'custom/spare',
      contextWindow: 5000,
    });
  });

  it('retries an overflow inside a stream, but not after text has gone out', async () => {
    const page = calls('page', { number: 1 });
    const agent = await deploySmall(server, {
      model: [page, overflowReply({}, true), 'Done.', page, overflowReply({ text: 'Half' }, true)],
      tools,
    });
    expect((await agent.say('One.')).text).toBe('Done.');
    const second = await agent.say('Two.');
    expect([second.text, second.error.code]).toEqual(['Half', 'model_error']);
    expect(agent.summarizer.requests).toHaveLength(1);
  });

  it.each([
    [429, 'Too many tokens per minute: the prompt is too long for your rate limit.', /rate limit/],
    [413, 'The input is too large: the limit is 1000000 bytes.', /larger than the provider/],
  ])('leaves the history alone after a %i', async (status, message, explanation) => {
    const refusal = { error: { status, body: { error: { message } } } };
    const agent = await deploySmall(server, { model: [calls('page'), refusal, refusal, refusal], tools });
    expect((await agent.say('Go.')).error.message).toMatch(explanation);
    expect(await compressions(agent)).toEqual([]);
  });

  it('names maxOutputTokens when that fills the window, and neither compresses nor lowers it', async () => {
    const agent = await deploySmall(server, { model: [], providerOptions: { maxOutputTokens: WINDOW } });
    expect((await agent.say('Hello.')).error.message).toContain('maxOutputTokens');
    expect(agent.provider.requests.map(({ maxOutputTokens }) => maxOutputTokens)).toEqual([WINDOW]);
    expect(agent.summarizer.requests).toEqual([]);
  });

  it.each([
    ['second_overflow', 'context_overflow', overflowReply()],
    ['other_error', 'model_error', { error: { status: 401 } }],
  ])('records a retry that fails as %s, and asks no third time', async (outcome, code, failure) => {
    const agent = await deploySmall(server, { model: [fivePages, failure, 'Fine.'], tools });
    expect((await agent.say('Go.')).error.code).toBe(code);
    expect(agent.provider.requests).toHaveLength(3);
    expect(await compressions(agent)).toMatchObject([{ outcome: 'success' }, { outcome, retryNumber: 1 }]);
    expect((await agent.say('Again.')).text).toBe('Fine.');
  });

  it('summarizes in pieces for a summarizer whose window turns out to be small, and skips nothing', async () => {
    const agent = await deploySmall(server, { model: [fivePages, 'Done.'], tools, summarizerWindow: 1000 });
    expect((await agent.say('Go.')).text).toBe('Done.');
    const read = agent.summarizer.requests.filter(({ refusal }) => !refusal).map(promptText);
    const transcript = read.map((text) => /<transcript>\n(.*)\n<\/transcript>/s.exec(text)[1]).join('');
    for (const number of [1, 2, 3, 4, 5]) expect(transcript).toContain(tools.page({ number }));
    expect(read.at(-1)).toMatch(/<summary_so_far>.*The gist/s);
  });

  it('fails the turn when the summarizer fails, and recovers in the next', async () => {
    const agent = await deploySmall(server, {
      model: [fivePages, 'Fine.'],
      summarizer: [{ error: { status: 401 } }, SUMMARY],
      tools,
    });
    expect((await agent.say('Go.')).error).toMatchObject({
      code: 'compression_failed',
      message: expect.stringContaining('refused access'),
    });
    expect(await compressions(agent)).toMatchObject([
      { outcome: 'compression_failed', model: 'custom/fake' },
    ]);
    expect((await agent.say('Again.')).text).toBe('Fine.');
  });

  it('works with the mock model as summarizer', async () => {
    const models = { summarizer: { model: 'mock/brief' } };
    const agent = await deploySmall(server, { model: [fivePages, 'Done.'], tools, models });
    expect((await agent.say('Go.')).text).toBe('Done.');
    expect(promptText(agent.provider.requests.at(-1))).toContain('"high_level":"I am mock/brief');
  });

  it('summarizes earlier turns when they are what does not fit', async () => {
    const agent = await deploySmall(server, { model: ['One.', 'Two.'] });
    await agent.say(filler('first', WINDOW * 0.4));
    const request = filler('second', WINDOW * 0.7);
    const reply = await agent.say(request);
    expect(reply.text).toBe('Two.');
    expect(reply.operations('compression')).toMatchObject([
      { reason: 'overflow_retry', compressionType: 'conversation_level' },
    ]);
    expect(promptText(agent.provider.requests.at(-1))).toContain(request);
  });

  it('fails at once on a message that cannot fit, and leaves it out of later turns', async () => {
    const agent = await deploySmall(server, { model: ['One.', 'Two.'] });
    await agent.say('Hello.');
    expect((await agent.say(filler('novel', WINDOW * 2))).error.code).toBe('message_too_long');
    expect((await agent.say('Still there?')).text).toBe('Two.');
    expect(promptText(agent.provider.requests.at(-1))).toMatch(
      /^Hello\.\nOne\.\n\(This message was too long/,
    );
    expect(agent.provider.requests).toHaveLength(3);
    expect(agent.summarizer.requests).toEqual([]);
  });

  it('blames the instructions when they are what cannot fit', async () => {
    const agent = await deploySmall(server, {
      model: [],
      subAgents: { main: { prompt: filler('rules', WINDOW * 2) } },
    });
    expect((await agent.say('Hello.')).error.message).toMatch(/^The instructions and tools of "main"/);
  });

  it('remembers the limit that a provider states, for that URL only', async () => {
    const big = calls('page', { tokens: WINDOW / 2 });
    const informed = await deploySmall(server, {
      model: [fivePages, big, 'Done.'],
      tools,
      providerOptions: {},
    });
    await informed.say('Go.');
    expect(toolResults(informed.provider.requests.at(-1))[0]).toContain('"oversized"');

    const other = await deploySmall(server, { model: [big, 'Done.'], tools, providerOptions: {} });
    await other.say('Go.');
    expect(toolResults(other.provider.requests.at(-1))[0]).toContain('lorem');
  });
});
