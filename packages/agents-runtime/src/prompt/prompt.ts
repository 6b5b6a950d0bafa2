import { visibleHistory } from '../context/history-config.ts';
import { tokensOfText } from '../context/tokens.ts';
import type { ToolSpec } from '../models/model-client.ts';
import type { Position } from '../run/run.ts';
import { type History, historyOf, tokensOfPassages } from './history.ts';
import { instructionsFor } from './instructions.ts';

export interface Prompt extends History {
  instructions: string;
  tools: ToolSpec[];
}

/** All that the thread's model is sent for its next step. */
export function promptOf(position: Position): Prompt {
  const { run, thread, subAgent, toolset } = position;
  const history = historyOf(run.log.all, thread);
  return {
    ...history,
    earlier: visibleHistory(history.earlier, subAgent.id, subAgent.conversationHistoryConfig),
    instructions: instructionsFor(position),
    tools: [...toolset.tools.values()],
  };
}

/** In estimated tokens. */
export function sizeOf({ instructions, tools, earlier, request, work }: Prompt): number {
  const offered = JSON.stringify(
    tools.map(({ name, description, inputSchema }) => [name, description, inputSchema]),
  );
  return tokensOfText(instructions + offered) + tokensOfPassages([...earlier, ...request, ...work]);
}
