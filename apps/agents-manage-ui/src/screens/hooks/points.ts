import { HOOK_POINTS, type HookPoint } from '@tandem/agents-core/definition';
import { ArrowLeftToLine, ArrowRightToLine, CornerDownLeft, Forward, type LucideIcon } from 'lucide-react';

interface PointWords {
  title: string;
  purpose: string;
  icon: LucideIcon;
  /** What a hook's `tools` name at this point. */
  subject: 'tool' | 'hand-off';
  starter: string;
  /** What the code may return here, and what follows. */
  returns: [code: string, effect: string][];
}

const ABORT: [string, string] = [
  "{ action: 'abort', reason }",
  'Ends the run, with the reason as the answer',
];

export const POINTS: Record<HookPoint, PointWords> = {
  'before-args': {
    title: 'Before a tool runs',
    purpose: 'Correct its inputs, block the call, or ask a person first.',
    icon: ArrowRightToLine,
    subject: 'tool',
    starter:
      "({ tool, args }) => {\n  console.log('Calling', tool.name);\n  return { action: 'proceed', args };\n}",
    returns: [
      ["{ action: 'proceed', args }", 'Runs the tool with these inputs'],
      ["{ action: 'block', result }", 'Skips the tool, and tells the model this'],
      ["{ action: 'ask', reason }", 'Waits for a person to approve'],
      ABORT,
    ],
  },
  'after-result': {
    title: 'After a tool answers',
    purpose: 'Shorten or clean up the result before the model reads it.',
    icon: ArrowLeftToLine,
    subject: 'tool',
    starter: "({ tool, args, result, isError }) => {\n  return { action: 'proceed', result };\n}",
    returns: [["{ action: 'proceed', result }", 'Gives the model this result'], ABORT],
  },
  'before-delegation': {
    title: 'Before a hand-off',
    purpose: 'Brief the sub-agent that takes over or is given a task.',
    icon: Forward,
    subject: 'hand-off',
    starter:
      "({ subAgent, payload }) => {\n  const additionalContext = 'Keep your answer short.';\n  return { action: 'proceed', payload: { ...payload, additionalContext } };\n}",
    returns: [
      ["{ action: 'proceed', payload }", 'Briefs it with systemPrompt, additionalContext and messages'],
      ABORT,
    ],
  },
  'after-delegation': {
    title: 'After a sub-agent reports back',
    purpose: 'Check or store its answer to a task that it was given.',
    icon: CornerDownLeft,
    subject: 'hand-off',
    starter: "({ subAgent, result }) => {\n  return { action: 'proceed', result };\n}",
    returns: [["{ action: 'proceed', result }", 'Passes on this answer'], ABORT],
  },
};

export const POINT_OPTIONS = HOOK_POINTS.map((value) => ({
  value,
  label: POINTS[value].title,
  description: POINTS[value].purpose,
}));
