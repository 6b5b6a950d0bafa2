import { paint, printNote, printWarning, withProgress } from '../terminal/output.ts';
import type { Frame, Operation } from './frames.ts';

const PREVIEW_LENGTH = 160;

type HookReport = Extract<Operation, { type: 'hook' }>['details']['data'];

export interface WaitingCall {
  toolCallId: string;
  /** The tool with its whole arguments, and why it needs approval. */
  description: string;
}

/**
 * Streams the text to stdout and what the agents do to stderr. Returns the calls that asked for approval,
 * and throws the error that ended the turn, if any.
 */
export async function showAnswer(frames: AsyncIterator<Frame>): Promise<WaitingCall[]> {
  const calls = new Map<string, string>();
  const waiting: WaitingCall[] = [];
  let isLineOpen = false;
  const endLine = (): void => {
    if (isLineOpen) process.stdout.write('\n');
    isLineOpen = false;
  };
  try {
    while (true) {
      const pending = frames.next();
      const next: IteratorResult<Frame> = await (isLineOpen ? pending : withProgress('Thinking', pending));
      if (next.done) return waiting;
      const frame: Frame = next.value;
      if (frame.type === 'text-delta') {
        process.stdout.write(printable(frame.delta));
        if (frame.delta) isLineOpen = !frame.delta.endsWith('\n');
        continue;
      }
      endLine();
      if (frame.type === 'error') throw new Error(printable(frame.errorText));
      if (frame.type === 'data-operation') showOperation(frame.data);
      if (frame.type === 'tool-input-available')
        calls.set(frame.toolCallId, `${frame.toolName} ${JSON.stringify(frame.input)}`);
      if (frame.type === 'tool-approval-request') {
        const description = `${calls.get(frame.toolCallId)}${frame.reason ? ` (${frame.reason})` : ''}`;
        waiting.push({ toolCallId: frame.toolCallId, description: printable(description) });
      }
    }
  } finally {
    endLine();
  }
}

function showOperation(operation: Operation): void {
  if (operation.type === 'error') printWarning(printable(operation.message));
  else if (operation.type === 'hook') showHook(operation.details.data);
  else showLine(describe(operation));
}

function showLine(text: string): void {
  printNote(paint('dim', printable(`  ${text}`), process.stderr));
}

/** A hook that only lets a call pass shows nothing, and the failure of one that aborts is the answer. */
function showHook({ hookId, action, changedFields, logs, error }: HookReport): void {
  for (const line of logs) showLine(`hook ${hookId} logs: ${preview(line)}`);
  if (changedFields.length > 0) showLine(`hook ${hookId} changes ${preview(changedFields.join(', '))}`);
  if (action === 'block') showLine(`hook ${hookId} blocks the call`);
  if (error && action === 'proceed')
    printWarning(printable(`The hook "${hookId}" failed, and the run goes on without it. ${error}`));
}

function describe(operation: Exclude<Operation, { type: 'error' | 'hook' }>): string {
  switch (operation.type) {
    case 'compression': {
      const { contextSizeBefore, contextSizeAfter } = operation.details.data;
      return `The prompt is summarized, from about ${contextSizeBefore} tokens to ${contextSizeAfter}`;
    }
    case 'tool_call': {
      const { toolName, input } = operation.details.data;
      return `→ ${toolName} ${preview(input)}`;
    }
    case 'tool_result': {
      const { toolName, output, error } = operation.details.data;
      return error ? `✗ ${toolName} failed: ${preview(error)}` : `← ${toolName} ${preview(output)}`;
    }
    case 'transfer': {
      const { fromSubAgent, targetSubAgent } = operation.details.data;
      return `⇒ ${fromSubAgent} transfers to ${targetSubAgent}`;
    }
    case 'delegation_sent': {
      const { fromSubAgent, targetSubAgent, taskDescription } = operation.details.data;
      return `→ ${fromSubAgent} delegates to ${targetSubAgent}: ${preview(taskDescription)}`;
    }
    case 'delegation_returned': {
      const { fromSubAgent, targetSubAgent, error } = operation.details.data;
      return error
        ? `✗ ${targetSubAgent} failed: ${preview(error)}`
        : `← ${targetSubAgent} answers ${fromSubAgent}`;
    }
  }
}

function preview(value: unknown): string {
  const characters = [
    ...(typeof value === 'string' ? value : JSON.stringify(value ?? null)).replace(/\s+/g, ' '),
  ];
  return characters.slice(0, PREVIEW_LENGTH).join('') + (characters.length > PREVIEW_LENGTH ? '…' : '');
}

/** What a model or a tool writes must not steer the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '');
}
