import { z } from '@hono/zod-openapi';
import { type LogEvent, textOf, withoutReplacedTurns } from '@tandem/agents-core/runtime';
import { STEP_SEPARATOR } from '../wire/openai.ts';
import { approvalIdOf, type UiFrame, UiFrameEncoder } from '../wire/ui-frames.ts';

/** In the shape of the AI SDK's `UIMessage`, so that `useChat` can start from a stored conversation. */
export const transcriptMessageSchema = z
  .object({
    id: z.string(),
    role: z.enum(['system', 'user', 'assistant']),
    content: z.string(),
    parts: z.array(z.looseObject({ type: z.string() })),
    createdAt: z.iso.datetime(),
    error: z
      .object({ code: z.string(), message: z.string() })
      .optional()
      .describe('Why the answer is incomplete.'),
  })
  .openapi('Message');
export type TranscriptMessage = z.infer<typeof transcriptMessageSchema>;

/** A conversation as its user saw it: each of their messages, and one answer for each run. */
export function transcriptOf(log: readonly LogEvent[], { withOperations = false } = {}): TranscriptMessage[] {
  const messages: TranscriptMessage[] = [];
  let answer: { message: TranscriptMessage; encoder: UiFrameEncoder } | undefined;

  for (const event of withoutReplacedTurns(log)) {
    const createdAt = new Date(event.at).toISOString();
    const said = (id: string, role: TranscriptMessage['role'], text: string): void => {
      messages.push({ id, role, content: text, parts: [{ type: 'text', text }], createdAt });
    };
    if (event.type === 'imported-message') said(`imported-${event.seq}`, event.role, event.text);
    else if (event.type === 'user-message') said(event.messageId, 'user', textOf(event.parts));
    else if (event.type === 'run-started') {
      const message: TranscriptMessage = {
        id: event.runId,
        role: 'assistant',
        content: '',
        parts: [],
        createdAt,
      };
      messages.push(message);
      answer = { message, encoder: new UiFrameEncoder({ wholeText: true, detailed: withOperations }) };
    }
    if (answer) {
      for (const frame of answer.encoder.encode(event)) {
        if (frame.type !== 'data-operation') apply(answer.message, frame);
        else if (withOperations) answer.message.parts.push(frame);
      }
    }
  }
  return messages;
}

function apply(message: TranscriptMessage, frame: UiFrame): void {
  const updateCall = (toolCallId: string, change: object): void => {
    Object.assign(message.parts.find((part) => part.toolCallId === toolCallId) ?? {}, change);
  };
  switch (frame.type) {
    case 'text-delta':
      message.content += (message.content && STEP_SEPARATOR) + frame.delta;
      message.parts.push({ type: 'text', text: frame.delta });
      break;
    case 'tool-input-available': {
      const { type, toolName, ...call } = frame;
      message.parts.push({ type: `tool-${toolName}`, state: 'input-available', ...call });
      break;
    }
    case 'tool-output-available':
      updateCall(frame.toolCallId, { state: 'output-available', output: frame.output });
      break;
    case 'tool-output-error':
      updateCall(frame.toolCallId, { state: 'output-error', errorText: frame.errorText });
      break;
    case 'tool-output-denied':
      updateCall(frame.toolCallId, { state: 'output-denied' });
      break;
    case 'tool-approval-request':
      updateCall(frame.toolCallId, {
        state: 'approval-requested',
        approval: { id: frame.approvalId, requestReason: frame.reason },
      });
      break;
    case 'tool-approval-response': {
      const { approvalId: id, approved, reason } = frame;
      const part = message.parts.find(({ toolCallId }) => approvalIdOf(String(toolCallId)) === id);
      Object.assign(part ?? {}, { state: 'approval-responded', approval: { id, approved, reason } });
      break;
    }
    case 'error':
      message.error = { code: frame.code, message: frame.message };
      break;
  }
}
