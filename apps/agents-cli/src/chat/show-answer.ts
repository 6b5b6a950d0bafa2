import { paint, printNote, printWarning, withProgress } from '../terminal/output.ts';
import type { Frame, Operation } from './frames.ts';

const PREVIEW_LENGTH = 160;

/** Streams the text to stdout and what the agents do to stderr. Throws the error that ended the turn, if any. */
export async function showAnswer(frames: AsyncIterator<Frame>): Promise<void> {
  let isLineOpen = false;
  const endLine = (): void => {
    if (isLineOpen) process.stdout.write('\n');
    isLineOpen = false;
  };
  try {
    while (true) {
      const pending = frames.next();
      const next: IteratorResult<Frame> = await (isLineOpen ? pending : withProgress('Thinking', pending));
      if (next.done) return;
      const frame: Frame = next.value;
      if (frame.type === 'text-delta') {
        process.stdout.write(printable(frame.delta));
        if (frame.delta) isLineOpen = !frame.delta.endsWith('\n');
        continue;
      }
      endLine();
      if (frame.type === 'error') throw new Error(printable(frame.errorText));
      if (frame.type === 'data-operation') showOperation(frame.data);
    }
  } finally {
    endLine();
  }
}

function showOperation(operation: Operation): void {
  if (operation.type === 'error') printWarning(printable(operation.message));
  else printNote(paint('dim', printable(`  ${describe(operation)}`), process.stderr));
}

function describe(operation: Exclude<Operation, { type: 'error' }>): string {
  switch (operation.type) {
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
