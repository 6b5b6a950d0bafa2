import { createInterface } from 'node:readline/promises';
import type { WaitingCall } from './show-answer.ts';

export type Ask = (question: string) => Promise<string>;

interface Decision {
  toolCallId: string;
  approved: boolean;
}

/** The message that `--approve` and `--deny` stand for, if either is given. */
export function decisionsIn(flags: {
  approve?: string[];
  deny?: string[];
  conversation?: string;
}): object | undefined {
  const decisions = [
    ...(flags.deny ?? []).map((toolCallId) => ({ toolCallId, approved: false })),
    ...(flags.approve ?? []).map((toolCallId) => ({ toolCallId, approved: true })),
  ];
  if (decisions.length === 0) return undefined;
  if (!flags.conversation)
    throw new Error('--approve and --deny need the --conversation in which the call waits.');
  return messageOf(decisions);
}

export async function askForDecisions(waiting: WaitingCall[], ask: Ask): Promise<object> {
  const decisions: Decision[] = [];
  for (const { toolCallId, description } of waiting) {
    decisions.push({
      toolCallId,
      approved: /^y(es)?$/i.test((await ask(`Run ${description}? [y/N] `)).trim()),
    });
  }
  return messageOf(decisions);
}

/** For a command that has no session, and so no open line editor. */
export async function askOnce(question: string): Promise<string> {
  const lines = createInterface({ input: process.stdin, output: process.stderr });
  return lines.question(question).finally(() => lines.close());
}

export function undecidedError(waiting: WaitingCall[]): Error {
  const list = waiting.map(({ toolCallId, description }) => `\n- ${toolCallId}: ${description}`).join('');
  return new Error(`The answer waits for approval. Decide with --approve <id> or --deny <id>:${list}`);
}

function messageOf(decisions: Decision[]): object {
  const parts = decisions.map(({ toolCallId, approved }) => ({
    type: 'dynamic-tool',
    toolCallId,
    state: 'approval-responded',
    approval: { approved },
  }));
  return { role: 'assistant', parts };
}
