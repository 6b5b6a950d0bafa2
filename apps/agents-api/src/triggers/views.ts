import { z } from '@hono/zod-openapi';
import { INVOCATION_STATUSES, type Invocation } from '@tandem/agents-core/runtime';

const time = z
  .date()
  .transform((date) => date.toISOString())
  .openapi({ type: 'string', format: 'date-time' });

/** Parsing an invocation gives what may be shown of it. */
export const invocationSchema = z
  .object({
    id: z.string(),
    triggerId: z.string(),
    status: z.enum(INVOCATION_STATUSES),
    isManual: z.boolean(),
    runAsUserId: z.string().nullable(),
    ref: z.string().nullable(),
    message: z.object({ text: z.string(), data: z.unknown().optional() }),
    attemptNumber: z.int(),
    conversationId: z.string().describe('That of the current attempt. It exists once that has started.'),
    conversationIds: z.array(z.string()).describe('Those of the attempts that have started.'),
    errorMessage: z.string().nullable(),
    scheduledFor: time,
    createdAt: time,
    startedAt: time.nullable(),
    completedAt: time.nullable(),
  })
  .openapi('TriggerInvocation');

export const acceptedSchema = z.object({
  success: z.literal(true),
  invocations: z.array(
    z.object({ invocationId: z.string(), conversationId: z.string(), runAsUserId: z.string().nullable() }),
  ),
});

export function toAccepted(invocations: Invocation[]): z.infer<typeof acceptedSchema> {
  return {
    success: true,
    invocations: invocations.map(({ id, conversationId, runAsUserId }) => ({
      invocationId: id,
      conversationId,
      runAsUserId,
    })),
  };
}
