import { z } from '@hono/zod-openapi';
import { jsonObjectSchema } from '@tandem/agents-core';

export const conversationIdSchema = z
  .string()
  .regex(
    /^(?!\.{1,2}$)[\w.:@+=~|-]{1,255}$/,
    'A conversation id is up to 255 letters, digits and any of . _ - : @ + = ~ |',
  );

const messageIdSchema = z
  .string()
  .regex(/^[\w-]{1,64}$/, 'A message id is up to 64 letters, digits, "_" and "-".');

/** Clients send back parts of every kind that they were shown, so only `type` is required. */
const partSchema = z.looseObject({ type: z.string(), text: z.string().optional() });

const messageSchema = z.object({
  id: z.string().max(255).optional(),
  role: z.enum(['system', 'developer', 'user', 'assistant', 'tool', 'function']),
  content: z.union([z.string(), z.array(partSchema)]).nullish(),
  parts: z.array(partSchema).optional(),
});
export type ChatMessage = z.infer<typeof messageSchema>;

const chatSchema = z.object({
  messages: z.array(messageSchema).min(1),
  conversationId: conversationIdSchema.nullish(),
  messageId: messageIdSchema.nullish(),
  stream: z.boolean().nullish(),
  executionMode: z.enum(['classic', 'durable']).nullish(),
  headers: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).nullish(),
  userProperties: jsonObjectSchema.nullish(),
  properties: jsonObjectSchema.nullish(),
});

export const uiChatSchema = chatSchema
  .extend({
    id: z
      .string()
      .nullish()
      .describe("`useChat`'s id. It names the conversation if `conversationId` does not."),
    trigger: z.string().optional(),
  })
  .openapi('UiChatRequest');

export const openAiChatSchema = chatSchema
  .extend({
    model: z.string().optional().describe('Not used: the agent chooses its own models.'),
    stream_options: z.object({ include_usage: z.boolean().nullish() }).nullish(),
  })
  .openapi('ChatCompletionRequest');

export const executionSchema = chatSchema
  .omit({ stream: true, executionMode: true })
  .extend({ forwardedHeaders: chatSchema.shape.headers })
  .openapi('ExecutionRequest');

export type ChatBody = z.infer<typeof uiChatSchema>;
export type OpenAiChatBody = z.infer<typeof openAiChatSchema>;
