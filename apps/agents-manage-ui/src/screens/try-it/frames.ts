import { produce } from 'immer';
import { type CallPart, isCall, type Message, type Operation } from '../messages/message.ts';

/** Those frames of the UI message stream that change what is shown. */
export type Frame =
  | { type: 'start'; messageId: string }
  | { type: 'text-start' }
  | { type: 'text-delta'; delta: string }
  | { type: 'reset-step' }
  | { type: 'tool-input-available'; toolCallId: string; toolName: string; input: unknown }
  | { type: 'tool-output-available'; toolCallId: string; output: unknown }
  | { type: 'tool-output-error'; toolCallId: string; errorText: string }
  | { type: 'tool-output-denied'; toolCallId: string }
  | { type: 'tool-approval-request'; toolCallId: string; approvalId: string; reason?: string }
  | { type: 'tool-approval-response'; approvalId: string; approved: boolean; reason?: string }
  | { type: 'data-operation'; data: Operation }
  | { type: 'error'; code: string; message: string }
  | { type: 'finish' };

/** Yields the frames that arrived together, so that they cost one render. */
export async function* readFrames({ body }: Response): AsyncGenerator<Frame[]> {
  if (!body) return;
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split('\n');
    rest = lines.pop() ?? '';
    yield lines
      .filter((line) => line.startsWith('data: {'))
      .map((line) => JSON.parse(line.slice('data: '.length)));
  }
}

export function withFrames(answer: Message, frames: Frame[]): Message {
  return produce(answer, (draft) => {
    for (const frame of frames) apply(draft, frame);
  });
}

function apply(answer: Message, frame: Frame): void {
  const { parts } = answer;
  const amend = (change: Partial<CallPart>): void => {
    const call = parts
      .filter(isCall)
      .find(({ toolCallId, approval }) =>
        'toolCallId' in frame
          ? toolCallId === frame.toolCallId
          : approval && approval.id === change.approval?.id,
      );
    Object.assign(call ?? {}, change);
  };
  switch (frame.type) {
    case 'start':
      answer.id = frame.messageId;
      break;
    case 'text-start':
      parts.push({ type: 'text', text: '' });
      break;
    case 'text-delta': {
      const part = parts.findLast((each) => each.type === 'text');
      if (part) part.text += frame.delta;
      break;
    }
    // The text that was being written is lost with its server, and is written again.
    case 'reset-step': {
      const index = parts.findLastIndex((each) => each.type === 'text');
      if (index >= 0) parts.splice(index, 1);
      break;
    }
    case 'tool-input-available': {
      const { toolName, toolCallId, input } = frame;
      parts.push({ type: `tool-${toolName}`, toolCallId, input, state: 'input-available' });
      break;
    }
    case 'tool-output-available':
      amend({ state: 'output-available', output: frame.output });
      break;
    case 'tool-output-error':
      amend({ state: 'output-error', errorText: frame.errorText });
      break;
    case 'tool-output-denied':
      amend({ state: 'output-denied' });
      break;
    case 'tool-approval-request':
      amend({ state: 'approval-requested', approval: { id: frame.approvalId, requestReason: frame.reason } });
      break;
    case 'tool-approval-response': {
      const { approvalId: id, approved, reason } = frame;
      amend({ state: 'approval-responded', approval: { id, approved, reason } });
      break;
    }
    case 'data-operation':
      parts.push(frame);
      break;
    case 'error':
      answer.error = { code: frame.code, message: frame.message };
  }
}
