import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  type AgentScope,
  type Json,
  type JsonObject,
  limitVariable,
  PlatformError,
} from '@tandem/agents-core';
import { isDraftHash } from '@tandem/agents-core/manage';
import {
  type ConversationLog,
  type EventBody,
  type ImportedMessage,
  type LogEvent,
  openRun,
  type RunStarted,
  repeatedMessage,
} from '@tandem/agents-core/runtime';
import type { CompiledAgent, CompiledSubAgent } from '../agents/compile-agent.ts';
import { loadSecrets } from '../secrets/load-secrets.ts';
import type { RuntimeServices } from '../services.ts';
import { type RequestHeaders, resolveHeaders } from '../templates/request-headers.ts';
import { readTraceparent } from '../tracing/traceparent.ts';
import { createRun } from './create-run.ts';
import type { Run } from './run.ts';
import { type Ending, endUnheldRun, isSuspended } from './unheld-runs.ts';
import { conversationUsage } from './usage.ts';

export interface TurnRequest {
  scope: AgentScope;
  /** The branch, version or draft to run. By default, `main`. */
  ref?: string;
  conversationId: string;
  /** The model gets `data` as JSON, after the text. */
  message: { text: string; data?: Json; id?: string; replaces?: string };
  /** What was said before `message`. It starts the conversation if that is new, and is not read otherwise. */
  earlierMessages?: Omit<ImportedMessage, 'type'>[];
  headers?: RequestHeaders;
  clientTime?: RunStarted['clientTime'];
  /** In place of the agent's own. */
  executionMode?: RunStarted['executionMode'];
  userProperties?: JsonObject;
  properties?: JsonObject;
}

const TITLE_LENGTH = 100;
const LONGEST_POLL_MS = 500;

const SUPERSEDED: Ending = {
  outcome: { status: 'completed', finishReason: 'other' },
  denial: 'The user sent a new message instead.',
};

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

  const conversation = await services.conversations.read(scope, request.message.replaces);
  if (conversation && conversation.agentId !== agentId) {
    throw new PlatformError(
      'forbidden',
      'This conversation belongs to another agent. Use another conversation id.',
    );
  }
  if (conversation?.activeRunId) {
    refuseRepeat(conversation, request);
    // A run whose process has died is about to be taken over, and is waited for like any other.
    if (!isSuspended(conversation)) return undefined;
  }

  const { headers, sealedHeaders } = resolveHeaders({
    schema: agent.definition.contextConfig?.headersSchema,
    received: request.headers ?? {},
    sealedEarlier: conversation?.sealedHeaders ?? undefined,
    cipher: services.cipher,
  });
  if (conversation?.activeRunId) {
    await endUnheldRun(services, scope, conversation, SUPERSEDED);
    return tryToBegin(services, agent, request);
  }

  const runId = randomUUID();
  const seen = conversation?.lastSeq ?? 0;
  const start: RunStarted = {
    type: 'run-started',
    agentId,
    subAgentId: startingSubAgent(agent, conversation, request).id,
    executionMode: request.executionMode ?? agent.definition.executionMode ?? 'classic',
    earlierUsage: conversation && conversationUsage(conversation.events),
    clientTime: request.clientTime,
    caller: readTraceparent(request.headers?.traceparent),
  };
  const events = [...messagesOf(request, conversation === undefined), start].map(
    (body, index): LogEvent => ({ ...body, seq: seen + index + 1, runId, at: Date.now() }),
  );

  const secrets = await loadSecrets(services, scope, agent.project, headers);
  const isOpen = await openRun(store)({
    scopes: scope,
    runId,
    agentId,
    subAgentId: start.subAgentId,
    executionMode: start.executionMode,
    versionHash: agent.versionHash,
    leaseMs: services.limits.runLeaseMs,
    title: titleOf(request),
    isDraft: isDraftHash(agent.versionHash),
    sealedHeaders,
    userProperties: request.userProperties,
    properties: request.properties,
    seen,
    events,
  });
  return isOpen
    ? createRun(services, { scope, agent, headers, secrets, conversation, appended: events })
    : undefined;
}

/** The database refuses a repeated id too, but only after the run that its first use began has been ended. */
function refuseRepeat({ events }: ConversationLog, { message }: TurnRequest): void {
  if (events.some((event) => event.type === 'user-message' && event.messageId === message.id))
    throw repeatedMessage();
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

function messagesOf(request: TurnRequest, isNew: boolean): EventBody[] {
  const { id = randomUUID(), text, data, replaces } = request.message;
  const texts = data === undefined ? [text] : [text, `\n\n<data>${JSON.stringify(data)}</data>`];
  const imported = isNew ? (request.earlierMessages ?? []) : [];
  return [
    ...imported.map((message): EventBody => ({ type: 'imported-message', ...message })),
    {
      type: 'user-message',
      messageId: id,
      parts: texts.map((each) => ({ type: 'text', text: each })),
      replaces,
    },
  ];
}

function titleOf({ earlierMessages, message }: TurnRequest): string {
  const { text } = earlierMessages?.find(({ role }) => role === 'user') ?? message;
  // By code point, so that the cut never halves an emoji.
  return [...text.slice(0, TITLE_LENGTH * 2)].slice(0, TITLE_LENGTH).join('');
}
