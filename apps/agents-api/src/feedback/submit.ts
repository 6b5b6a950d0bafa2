import type { ProjectScope } from '@tandem/agents-core';
import { createFeedback, type Feedback, holdSubject, type WebhookEvent } from '@tandem/agents-core/runtime';
import type { Services } from '../context.ts';
import { publish } from '../webhooks/outbox.ts';
import type { FeedbackBody } from './schemas.ts';

/** With an `agentId`, only that agent's conversations are open to it. */
type Submitter = ProjectScope & { agentId?: string };

/** Stores all of it, with its webhooks, or none. */
export function submitFeedback(
  { stores, jobs }: Services,
  { agentId, ...scopes }: Submitter,
  bodies: FeedbackBody[],
): Promise<Feedback[]> {
  return stores.runtime.transaction(async (transaction) => {
    const stored: Feedback[] = [];
    const events: WebhookEvent[] = [];
    for (const body of bodies) {
      const { conversationId, messageId } = body;
      const { isDraft, ...subject } = await holdSubject(transaction)({
        scopes: { ...scopes, conversationId },
        agentId,
        messageId,
      });
      const feedback = await createFeedback(transaction)({ scopes, ...body, agentId: subject.agentId });
      stored.push(feedback);
      const event = { ...subject, conversationId, occurredAt: feedback.createdAt, data: { feedback } };
      if (!isDraft) events.push({ type: 'feedback.created', ...event });
    }
    await publish(jobs, transaction, scopes, events);
    return stored;
  });
}

export async function submitOne(services: Services, scope: Submitter, body: FeedbackBody): Promise<Feedback> {
  const [feedback] = await submitFeedback(services, scope, [body]);
  if (!feedback) throw new Error('Feedback was not stored.');
  return feedback;
}
