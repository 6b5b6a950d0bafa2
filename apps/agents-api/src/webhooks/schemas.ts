import { z } from '@hono/zod-openapi';
import { headersSchema, idSchema, nameSchema } from '@tandem/agents-core';
import { DELIVERY_STATUSES, WEBHOOK_EVENT_TYPES } from '@tandem/agents-core/runtime';

const NO_EVALUATORS = 'This server has no evaluators';

/** Set by the server, or refused by `fetch`. */
const RESERVED_HEADER =
  /^(webhook-(id|timestamp|signature)|content-(type|length)|host|connection|keep-alive|transfer-encoding|upgrade|expect)$/i;

const eventTypeSchema = z.enum(WEBHOOK_EVENT_TYPES, {
  error: ({ input }) =>
    input === 'evaluation.failed'
      ? `${NO_EVALUATORS}, so "evaluation.failed" would never be sent. Leave it out.`
      : `Choose from ${WEBHOOK_EVENT_TYPES.join(', ')}.`,
});

const receiverUrlSchema = z
  .url({ protocol: /^https?$/, error: 'Give a URL that starts with http:// or https://.', abort: true })
  .max(2048)
  .refine((text) => {
    const { username, password } = new URL(text);
    return !username && !password;
  }, 'Put the user name and password in an Authorization header, which is stored encrypted.');

const customHeadersSchema = headersSchema.superRefine((headers, context) => {
  for (const [name, value] of Object.entries(headers)) {
    const refuse = (message: string): void => context.addIssue({ code: 'custom', path: [name], message });
    if (RESERVED_HEADER.test(name)) refuse('The server sets this header. Leave it out.');
    if (!/^[\t -~]{0,8192}$/.test(value)) refuse('Use one line of up to 8192 ASCII characters.');
  }
});

export const newDestinationSchema = z.strictObject({
  name: nameSchema,
  url: receiverUrlSchema,
  eventTypes: z.array(eventTypeSchema).min(1, 'Choose at least one event.'),
  headers: customHeadersSchema.nullish().describe('Replaces them all. Their values are never shown again.'),
  agentIds: z.array(idSchema).nullish().describe('None means every agent.'),
  evaluatorIds: z.array(z.string()).max(0, `${NO_EVALUATORS}. Leave out "evaluatorIds".`).nullish(),
  enabled: z.boolean().optional(),
});

export const destinationChangesSchema = newDestinationSchema.partial();

export const destinationSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    url: z.string(),
    eventTypes: z.array(eventTypeSchema),
    agentIds: z.array(z.string()),
    headerNames: z.array(z.string()),
    enabled: z.boolean(),
    createdAt: z.date(),
    updatedAt: z.date(),
  })
  .openapi('WebhookDestination');

export const withSecretSchema = destinationSchema.extend({
  secret: z.string().describe('Signs every delivery. It is shown only now.'),
});

export const receptionSchema = z.object({
  responseStatus: z.int().nullable(),
  error: z.string().nullable(),
  durationMs: z.int().nullable(),
});

export const deliverySchema = z
  .object({
    id: z.string().describe('Its `webhook-id` header.'),
    type: eventTypeSchema,
    agentId: z.string(),
    conversationId: z.string().nullable(),
    status: z.enum(DELIVERY_STATUSES),
    attempts: z.int(),
    ...receptionSchema.shape,
    createdAt: z.date(),
    updatedAt: z.date(),
  })
  .openapi('WebhookDelivery');
