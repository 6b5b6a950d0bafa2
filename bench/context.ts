// What a turn costs late in a conversation, and what guarding the window adds before a step's first text.
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { readLimits } from '../packages/agents-core/src/index.ts';
import type { EventBody } from '../packages/agents-core/src/runtime/index.ts';
import { compileAgent } from '../packages/agents-runtime/src/agents/compile-agent.ts';
import { ContextWindows } from '../packages/agents-runtime/src/context/windows.ts';
import { createModelClient } from '../packages/agents-runtime/src/models/create-model-client.ts';
import { defaultModels } from '../packages/agents-runtime/src/models/default-models.ts';
import { messagesOf } from '../packages/agents-runtime/src/prompt/history.ts';
import { promptOf } from '../packages/agents-runtime/src/prompt/prompt.ts';
import { askModel } from '../packages/agents-runtime/src/run/ask-model.ts';
import { createRun } from '../packages/agents-runtime/src/run/create-run.ts';
import { progressOf } from '../packages/agents-runtime/src/run/progress.ts';
import type { Position } from '../packages/agents-runtime/src/run/run.ts';
import { Secrets } from '../packages/agents-runtime/src/secrets/secrets.ts';
import type { RuntimeServices } from '../packages/agents-runtime/src/services.ts';
import { ANSWER } from './lib/answer.ts';
import { type ChatEndpoint, turn } from './lib/chat.ts';
import { BENCH } from './lib/paths.ts';
import { startPostgres } from './lib/postgres.ts';
import { cpuMs, startNode } from './lib/processes.ts';
import { type BenchOptions, median, printTable, type Target } from './lib/report.ts';
import { deploy, startTandem } from './lib/tandem.ts';

/** The first fills before turn 50. The last is the default. */
const WINDOWS = [8000, 32_000, 120_000];
const CONVERSATIONS = 4;
/** The cost rises until a summary and then falls, so a turn's is the mean of this many around it. */
const BAND = 50;
const FIRST_TEXT_SAMPLES = 1000;
const QUESTION = 'And what comes next?';

export async function measureContext({ profile }: BenchOptions): Promise<Target[]> {
  const model = await startNode([join(BENCH, 'lib/fake-model.ts')], {});
  try {
    const modelUrl = `${model.url}/v1`;
    return [await measureLongConversations(modelUrl, profile), await measureFirstText(modelUrl)];
  } finally {
    await model.stop();
  }
}

async function measureLongConversations(modelUrl: string, profile: boolean): Promise<Target> {
  await using postgres = await startPostgres();
  const server = await startTandem(await postgres.createDatabase('context'), profile ? 'context' : undefined);
  const spentMs = (): number => cpuMs(server.pid) + cpuMs(postgres.pid);
  const rows = [];
  try {
    for (const contextWindowSize of WINDOWS) {
      const id = `window-${contextWindowSize}`;
      const endpoint = await deploy(server, {
        id,
        modelUrl,
        withTool: false,
        providerOptions: { contextWindowSize },
      });
      // A cold server would make the early turns look dear.
      if (rows.length === 0) await talk(endpoint, newConversations(), 500);
      rows.push({ contextWindowSize, ...(await earlyAndLate(endpoint, spentMs)) });
    }
  } finally {
    await server.stop();
  }

  printTable(
    ['Window', 'Turn 50, CPU-ms', 'Turn 500, CPU-ms', 'Ratio'],
    rows.map(({ contextWindowSize, early, late }) => [
      `${contextWindowSize}`,
      early.toFixed(1),
      late.toFixed(1),
      (late / early).toFixed(2),
    ]),
  );
  const measured = Math.max(...rows.map(({ early, late }) => late / early));
  return { name: 'CPU of turn 500 ÷ turn 50, at the worst window', measured, atMost: 1.5 };
}

async function earlyAndLate(
  endpoint: ChatEndpoint,
  spentMs: () => number,
): Promise<{ early: number; late: number }> {
  const conversations = newConversations();
  let turnsDone = 0;
  async function costAround(turnNumber: number): Promise<number> {
    await talk(endpoint, conversations, turnNumber - BAND / 2 - turnsDone);
    const before = spentMs();
    await talk(endpoint, conversations, BAND);
    turnsDone = turnNumber + BAND / 2;
    return (spentMs() - before) / BAND / CONVERSATIONS;
  }
  return { early: await costAround(50), late: await costAround(500) };
}

function newConversations(): string[] {
  return Array.from({ length: CONVERSATIONS }, () => randomUUID());
}

async function talk(endpoint: ChatEndpoint, conversations: string[], turns: number): Promise<void> {
  await Promise.all(
    conversations.map(async (id) => {
      for (let count = 0; count < turns; count++) await turn(endpoint, id, QUESTION);
    }),
  );
}

/** The server has no switch for recovery, so this asks for one step in process, with it and without. */
async function measureFirstText(modelUrl: string): Promise<Target> {
  const newPosition = positionsAtTurn50(modelUrl);
  async function firstTextMs(ask: (position: Position) => Promise<unknown>): Promise<number> {
    const position = newPosition();
    let firstTextAt = 0;
    position.run.log.feed.follow(({ type }) => {
      if (type === 'text-delta') firstTextAt ||= performance.now();
    });
    const startedAt = performance.now();
    await ask(position);
    if (position.run.log.events.length > 3 || !firstTextAt)
      throw new Error('The step was not a plain answer.');
    return firstTextAt - startedAt;
  }

  const bare: number[] = [];
  const armed: number[] = [];
  for (let sample = 0; sample < FIRST_TEXT_SAMPLES; sample++) {
    bare.push(await firstTextMs(askWithoutRecovery));
    armed.push(await firstTextMs(askModel));
  }
  printTable(
    ['Step', 'First text, ms'],
    [
      ['Without recovery', median(bare).toFixed(2)],
      ['With recovery armed', median(armed).toFixed(2)],
    ],
  );
  return { name: 'Recovery adds to first text, ms', measured: median(armed) - median(bare), atMost: 0.25 };
}

function askWithoutRecovery(position: Position): Promise<unknown> {
  const { run, subAgent } = position;
  const { earlier, request, work, ...prompt } = promptOf(position);
  return run.services.models.generate({
    ...prompt,
    settings: subAgent.models.base,
    messages: messagesOf([...earlier, ...request, ...work]),
    signal: run.controller.signal,
    onText: (text) => run.log.feed.write(text),
  });
}

function positionsAtTurn50(modelUrl: string): () => Position {
  const limits = readLimits({});
  // A step that is never committed needs no more than these.
  const services = {
    limits,
    stores: {},
    exposedEnv: () => ({}),
    models: createModelClient({ env: {}, limits }),
    windows: new ContextWindows(limits.defaultContextWindow),
  } as unknown as RuntimeServices;
  const main = { id: 'main', name: 'Main', prompt: 'You are a helpful assistant.' };
  const agent = compileAgent({
    project: {
      id: 'bench',
      name: 'Bench',
      models: { base: { model: 'custom/fake', providerOptions: { baseURL: modelUrl } } },
      agents: { main: { id: 'main', name: 'Main', defaultSubAgentId: 'main', subAgents: { main } } },
    },
    versionHash: '',
    agentId: 'main',
    defaults: { models: defaultModels({}), stepCount: limits.stepsPerGeneration },
  });

  const oneTurn: EventBody[] = [
    { type: 'user-message', messageId: '', parts: [{ type: 'text', text: QUESTION }] },
    { type: 'run-started', agentId: 'main', subAgentId: 'main', executionMode: 'classic' },
    {
      type: 'model-step',
      subAgentId: 'main',
      model: 'custom/fake',
      parts: [{ type: 'text', text: ANSWER }],
      finishReason: 'stop',
      usage: { inputTokens: 0, outputTokens: 0 },
      durationMs: 0,
    },
  ];
  const appended = Array.from({ length: 50 }, (_, index) =>
    oneTurn.map((body) => ({ ...body, runId: `${index}` })),
  )
    .flat()
    .slice(0, -1)
    .map((event, index) => ({ ...event, seq: index + 1, at: 0 }));

  const scope = { tenantId: 'default', projectId: 'bench', conversationId: 'bench' };
  const thread = { depth: 0 };
  const toolset = { tools: new Map(), guidance: [], outages: [] };
  return () => {
    const run = createRun(services, {
      scope,
      agent,
      headers: {},
      secrets: new Secrets(),
      conversation: undefined,
      appended,
    });
    return {
      run,
      thread,
      progress: progressOf(run.log.events, thread),
      subAgent: agent.defaultSubAgent,
      toolset,
    };
  };
}
