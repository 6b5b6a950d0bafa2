import { subAgentOf } from '../agents/compile-agent.ts';
import { toolsetOf } from '../tools/toolset.ts';
import { askModel } from './ask-model.ts';
import { type Answer, progressOf } from './progress.ts';
import type { Position, Run, Thread } from './run.ts';
import { RunError } from './run-error.ts';
import { settleToolCalls } from './settle-tool-calls.ts';

/**
 * The one loop. Each pass reads from the log how far the thread has come, and does the next thing.
 * A delegation is this same function on a thread of its own. Rejects with a `RunError`.
 */
export async function runThread(run: Run, thread: Thread): Promise<Answer> {
  while (true) {
    const progress = progressOf(run.log.events, thread);
    if (progress.answer) return requireText(progress.answer, progress.subAgentId);

    const subAgent = subAgentOf(run.agent, progress.subAgentId);
    const position: Position = {
      run,
      thread,
      progress,
      subAgent,
      toolset: await toolsetOf(run, subAgent, thread),
    };
    // A crash must find a call in the log before its tool has run, and a result before the model sees it.
    await run.log.commit();

    if (progress.openCalls.length > 0) await settleToolCalls(position, runThread);
    else await askModel(position);
  }
}

function requireText(answer: Answer, subAgentId: string): Answer {
  if (answer.text) return answer;
  const reasons: Partial<Record<Answer['finishReason'], string>> = {
    length: 'It used up its output limit first. Raise maxOutputTokens.',
    'content-filter': "The provider's content filter withheld it.",
  };
  const reason = reasons[answer.finishReason] ?? 'Send the message again.';
  throw new RunError('empty_answer', `The model of "${subAgentId}" gave no answer. ${reason}`);
}
