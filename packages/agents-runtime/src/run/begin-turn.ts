import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { type AgentScope, type JsonObject, limitVariable, PlatformError } from '@tandem/agents-core';
import {
  type ConversationLog,
  type EventBody,
  type ImportedMessage,
  type LogEvent,
  openRun,
  readLog,
} from '@tandem/agents-core/runtime';
import type { CompiledAgent, CompiledSubAgent } from '../agents/compile-agent.ts';
import type { RuntimeServices } from '../services.ts';
import { type RequestHeaders, resolveHeaders } from '../templates/request-headers.ts';
import { totalUsage } from './progress.ts';
import type { ClientTime, Run } from './run.ts';
import { RunLog } from './run-log.ts';

export interface TurnRequest {
  scope: AgentScope;
  conversationId: string;
  message: { text: string; id?: string; replaces?: string };
  /** What was said before `message`. It starts the conversation if that is new, and is not read otherwise. */
  earlierMessages?: Omit<ImportedMessage, 'type'>[];
  headers?: RequestHeaders;
  clientTime?: ClientTime;
  userProperties?: JsonObject;
  properties?: JsonObject;
}

const TITLE_LENGTH = 100;
const LONGEST_POLL_MS = 500;

/** Waits until the conversation is free, then takes it and stores the user's message. */
export async function beginTurn(
  services: RuntimeServices,
  agent: CompiledAgent,
  request: TurnRequest,
): Promise<Run> {
  const deadline = Date.now() + services.limits.conversationWaitMs;
  for (let pauseMs = 20; ; pauseMs = Math.min(pauseMs * 2, LONGEST_POLL_MS)) {
    const run = await tryToBegin(services, agent, request);
    if (run) return run;
    if (Date.now() >= deadline) {
      throw new PlatformError(
        'conflict',
        `The conversation is still answering an earlier message. Wait for that, or cancel it. ` +
          `(A message waits for ${limitVariable('conversationWaitMs')}.)`,
      );
    }
    await sleep(pauseMs);
  }
}

async function tryToBegin(
  services: RuntimeServices,
  agent: CompiledAgent,
  request: TurnRequest,
): Promise<Run | undefined> {
  const { agentId, ...projectScope } = request.scope;
  const scope = { ...projectScope, conversationId: request.conversationId };
  const store = services.stores.runtime;

  const conversation = await readLog(store)({ scopes: scope });
  if (conversation && conversation.agentId !== agentId) {
    throw new PlatformError(
      'forbidden',
      'This conversation belongs to another agent. Use another conversation id.',
    );
  }
  if (conversation?.isBusy) return undefined;

  const runId = randomUUID();
  const subAgentId = startingSubAgent(agent, conversation, request).id;
  const { headers, sealedHeaders } = resolveHeaders({
    schema: agent.definition.contextConfig?.headersSchema,
    received: request.headers ?? {},
    sealedEarlier: conversation?.sealedHeaders ?? undefined,
    cipher: services.cipher,
  });

  let lastSeq = conversation?.lastSeq ?? 0;
  const stamp = (body: EventBody, owner: string): LogEvent => ({
    ...body,
    seq: ++lastSeq,
    runId: owner,
    at: Date.now(),
  });
  const closing = conversation?.activeRunId
    ? [stamp(abandonedRun(conversation), conversation.activeRunId)]
    : [];
  const opening = openingEvents(request, subAgentId, conversation === undefined).map((body) =>
    stamp(body, runId),
  );

  const isOpen = await openRun(store)({
    scopes: scope,
    runId,
    agentId,
    subAgentId,
    versionHash: agent.versionHash,
    leaseMs: services.limits.runLeaseMs,
    title: titleOf(request),
    sealedHeaders,
    userProperties: request.userProperties,
    properties: request.properties,
    after: conversation,
    events: [...closing, ...opening],
  });
  if (!isOpen) return undefined;

  const log = new RunLog({
    store,
    scope,
    runId,
    lastSeq,
    earlier: conversation?.events ?? [],
    stored: opening,
  });
  const controller = new AbortController();
  // Every parallel call of the run listens to this one signal.
  setMaxListeners(0, controller.signal);
  return {
    id: runId,
    scope,
    agent,
    headers,
    clientTime: request.clientTime,
    log,
    controller,
    toolsets: new Map(),
    services,
  };
}

/** Where the last turn ended, or where a replaced turn began. The default stands in for one that is gone. */
function startingSubAgent(
  agent: CompiledAgent,
  conversation: ConversationLog | undefined,
  { message }: TurnRequest,
): CompiledSubAgent {
  if (!conversation) return agent.defaultSubAgent;
  const { events, activeSubAgentId } = conversation;
  const replaced = events.findIndex(
    (event) => event.type === 'user-message' && event.messageId === message.replaces,
  );
  const start = replaced >= 0 ? events[replaced + 1] : undefined;
  const id = start?.type === 'run-started' ? start.subAgentId : activeSubAgentId;
  return agent.subAgents.get(id) ?? agent.defaultSubAgent;
}

function openingEvents(request: TurnRequest, subAgentId: string, isNew: boolean): EventBody[] {
  const { id = randomUUID(), text, replaces } = request.message;
  const imported = isNew ? (request.earlierMessages ?? []) : [];
  return [
    ...imported.map((message): EventBody => ({ type: 'imported-message', ...message })),
    { type: 'user-message', messageId: id, parts: [{ type: 'text', text }], replaces },
    { type: 'run-started', agentId: request.scope.agentId, subAgentId },
  ];
}

/** The ending of a run whose process died without writing one. */
function abandonedRun({ events, activeRunId }: ConversationLog): EventBody {
  return {
    type: 'run-finished',
    outcome: {
      status: 'failed',
      code: 'interrupted',
      message: 'The server stopped before this answer was finished.',
    },
    usage: totalUsage(events.filter((event) => event.runId === activeRunId)),
  };
}

function titleOf({ earlierMessages, message }: TurnRequest): string {
  const { text } = earlierMessages?.find(({ role }) => role === 'user') ?? message;
  // By code point, so that the cut never halves an emoji.
  return [...text.slice(0, TITLE_LENGTH * 2)].slice(0, TITLE_LENGTH).join('');
}
