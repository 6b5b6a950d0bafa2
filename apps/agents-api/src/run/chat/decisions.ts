import { z } from '@hono/zod-openapi';
import type { Decision } from '@tandem/agents-core/runtime';
import { invalidRequest } from '../../http/problem.ts';
import type { ChatBody } from './request.ts';

const decisionSchema = z.object({
  toolCallId: z.string().min(1).max(255),
  approval: z.object({ approved: z.boolean(), reason: z.string().max(10_000).nullish() }),
});

/**
 * The approvals that a request answers. Clients send their whole history each time, so when it ends with
 * new text from the user, answers further up are old ones.
 */
export function readDecisions({ messages }: ChatBody): Decision[] {
  const answersIn = ({ parts = [] }: ChatBody['messages'][number]): object[] =>
    parts.filter(({ state }) => state === 'approval-responded');
  const last = messages.at(-1);
  const hasText = last?.content || last?.parts?.some(({ type }) => type === 'text');
  if (last?.role === 'user' && hasText && answersIn(last).length === 0) return [];

  return messages.flatMap(answersIn).map((part) => {
    const { data, error } = decisionSchema.safeParse(part);
    if (error) throw invalidRequest(error);
    return {
      toolCallId: data.toolCallId,
      approved: data.approval.approved,
      reason: data.approval.reason ?? undefined,
    };
  });
}
