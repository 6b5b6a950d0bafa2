import { EventSourceParserStream } from 'eventsource-parser/stream';
import { z } from 'zod';

/** Which of these are present depends on the operation. */
const extras = {
  input: z.unknown().optional(),
  output: z.unknown().optional(),
  taskDescription: z.unknown().optional(),
  error: z.unknown().optional(),
};

const operationSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.enum(['tool_call', 'tool_result']),
    details: z.object({ data: z.object({ toolName: z.string(), ...extras }) }),
  }),
  z.object({
    type: z.enum(['transfer', 'delegation_sent', 'delegation_returned']),
    details: z.object({
      data: z.object({ fromSubAgent: z.string(), targetSubAgent: z.string(), ...extras }),
    }),
  }),
  z.object({
    type: z.literal('hook'),
    details: z.object({
      data: z.object({
        hookId: z.string(),
        action: z.string(),
        changedFields: z.array(z.string()).default([]),
        logs: z.array(z.string()).default([]),
        error: z.string().optional(),
      }),
    }),
  }),
  z.object({
    type: z.literal('compression'),
    details: z.object({ data: z.object({ contextSizeBefore: z.number(), contextSizeAfter: z.number() }) }),
  }),
  z.object({ type: z.literal('error'), severity: z.literal('warning'), message: z.string() }),
]);
export type Operation = z.infer<typeof operationSchema>;

const frameSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('text-delta'), delta: z.string() }),
  z.object({ type: z.literal('text-end') }),
  z.object({
    type: z.literal('tool-input-available'),
    toolCallId: z.string(),
    toolName: z.string(),
    input: z.unknown(),
  }),
  z.object({
    type: z.literal('tool-approval-request'),
    toolCallId: z.string(),
    reason: z.string().optional(),
  }),
  z.object({ type: z.literal('data-operation'), data: operationSchema }),
  z.object({ type: z.literal('error'), errorText: z.string() }),
]);
export type Frame = z.infer<typeof frameSchema>;

/** The frames of a UI message stream that the terminal shows. Throws if the stream stops short of its end. */
export async function* readFrames(body: ReadableStream<Uint8Array>): AsyncGenerator<Frame> {
  const events = body.pipeThrough(new TextDecoderStream()).pipeThrough(new EventSourceParserStream());
  let cause: unknown;
  try {
    for await (const { data } of events) {
      if (data === '[DONE]') return;
      const frame = frameSchema.safeParse(JSON.parse(data));
      if (frame.success) yield frame.data;
    }
  } catch (error) {
    cause = error;
  }
  throw new Error('The connection ended before the answer did. Check that the server is still running.', {
    cause,
  });
}
