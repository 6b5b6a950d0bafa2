import { lookUp } from '@tandem/agents-core';
import type { Stores } from '@tandem/agents-core/db';
import { type Delivery, getConversation, listEvents } from '@tandem/agents-core/runtime';
import { liveAgents } from '../manage/live-agents.ts';
import { transcriptOf } from '../run/conversations/transcript.ts';

const MOST_MESSAGES = 200;

export interface Payload {
  type: string;
  timestamp: Date;
  tenantId: string;
  projectId: string;
  agentId: string | null;
  agentName: string | null;
  data: object;
}

export async function payloadOf(stores: Stores, delivery: Delivery): Promise<Payload> {
  const { type, occurredAt, tenantId, projectId, agentId, data } = delivery;
  const agents = await liveAgents(stores.manage, { tenantId, projectId });
  const agentName = lookUp(agents, agentId)?.name ?? agentId;
  const conversation = await conversationOf(stores, delivery);
  return {
    type,
    timestamp: occurredAt,
    tenantId,
    projectId,
    agentId,
    agentName,
    data: { conversation, ...data },
  };
}

/** With its messages as they were when the event happened, however late the delivery is. */
async function conversationOf(
  { runtime }: Stores,
  { tenantId, projectId, conversationId, lastSeq }: Delivery,
): Promise<object | undefined> {
  if (conversationId === null || lastSeq === null) return undefined;
  const scopes = { tenantId, projectId, conversationId };
  const conversation = await getConversation(runtime)({ scopes });
  if (!conversation) return undefined;
  const { id, agentId, title, userProperties, properties, createdAt } = conversation;
  const log = (await listEvents(runtime)({ scopes })).filter(({ seq }) => seq <= lastSeq);
  const updatedAt = new Date(log.at(-1)?.at ?? createdAt);
  const messages = transcriptOf(log).slice(-MOST_MESSAGES);
  return { id, agentId, title, userProperties, properties, createdAt, updatedAt, messages };
}
