import { subAgentOf } from '../agents/compile-agent.ts';
import { settleCalls } from '../calls/settle-calls.ts';
import { toolsetOf } from '../tools/toolset.ts';
import { askModel } from './ask-model.ts';
import { type Answer, progressOf } from './progress.ts';
import { type Position, type Run, type Thread, WAITING, type Waiting } from './run.ts';
import { RunError } from './run-error.ts';

/**
 * The one loop. Each pass reads from the log how far the thread has come, and does the next thing.
 * A delegation is this same function on a thread of its own. Rejects with whatever stopped it.
 */
export async function runThread(run: Run, thread: Thread): Promise<Answer | Waiting> {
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

    if (progress.openCalls.length > 0) {
      if ((await settleCalls(position, runThread)) === WAITING) return WAITING;
    } else if (run.isLeaving) return WAITING;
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
