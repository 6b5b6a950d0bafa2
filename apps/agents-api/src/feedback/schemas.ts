import { z } from '@hono/zod-openapi';
import { idSchema } from '@tandem/agents-core';
import { FEEDBACK_TYPES, type Feedback } from '@tandem/agents-core/runtime';
import { pageQuery } from '../http/schemas.ts';
import { conversationIdSchema } from '../run/chat/request.ts';

const typeSchema = z.enum(FEEDBACK_TYPES);
const detailsSchema = z.string().max(10_000).nullish();

export const newFeedbackSchema = z.object({
  conversationId: conversationIdSchema,
  messageId: idSchema.nullish().describe('Leave it out for feedback on the whole conversation.'),
  type: typeSchema,
  details: detailsSchema,
});
export type FeedbackBody = z.infer<typeof newFeedbackSchema>;

export const feedbackChangesSchema = z.strictObject({ type: typeSchema.optional(), details: detailsSchema });

export const feedbackQuery = pageQuery.extend({
  agentId: idSchema.optional(),
  conversationId: conversationIdSchema.optional(),
  messageId: idSchema.optional(),
  type: typeSchema.optional(),
});

export const feedbackSchema = z
  .object({
    id: z.string(),
    agentId: z.string(),
    conversationId: z.string(),
    messageId: z.string().nullable(),
    type: typeSchema,
    details: z.string().nullable(),
    createdAt: z.date(),
    updatedAt: z.date(),
  })
  .openapi('Feedback') satisfies z.ZodType<Feedback>;
