import { type FinishReason, type LogEvent, type ToolCallPart, textOf } from '@tandem/agents-core/runtime';
import type { Thread } from './run.ts';

export interface Answer {
  text: string;
  finishReason: FinishReason;
}

/** How far a thread has come. It is a view of the run's events, so any process can carry on from it. */
export interface Progress {
  subAgentId: string;
  /** Model steps since this sub-agent took over. */
  stepCount: number;
  transferCount: number;
  /** The calls of the last step that have no result. */
  openCalls: ToolCallPart[];
  /** Set once a step asked for no tool. Its text is the last that the thread wrote. */
  answer?: Answer;
}

export function progressOf(events: readonly LogEvent[], thread: Thread): Progress {
  const progress: Progress = { subAgentId: '', stepCount: 0, transferCount: 0, openCalls: [] };
  let text = '';
  for (const event of events) {
    if (event.type === 'run-started') progress.subAgentId = event.subAgentId;
    else if (event.type === 'delegation-started' && event.toolCallId === thread.id) {
      progress.subAgentId = event.targetId;
    } else if (event.type === 'transfer' && event.thread === thread.id) {
      progress.subAgentId = event.targetId;
      progress.transferCount += 1;
      progress.stepCount = 0;
      text = '';
    } else if (event.type === 'model-step' && event.thread === thread.id) {
      progress.stepCount += 1;
      progress.openCalls = event.parts.filter((part) => part.type === 'tool-call');
      text = textOf(event.parts).trim() || text;
      if (progress.openCalls.length === 0) progress.answer = { text, finishReason: event.finishReason };
    } else if (event.type === 'tool-result' && event.thread === thread.id) {
      progress.openCalls = progress.openCalls.filter((call) => call.toolCallId !== event.toolCallId);
    }
  }
  return progress;
}
