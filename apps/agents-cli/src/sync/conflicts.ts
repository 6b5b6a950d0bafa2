import type { ProjectDefinition } from '@tandem/agents-core';
import { toStoredForm } from '@tandem/agents-core/stored-form';
import { type Conflict, type MergeInput, mergeDefinitions, type Side } from '@tandem/agents-core/sync';
import { countOf, printNote } from '../terminal/output.ts';
import { askChoice, isInteractive } from '../terminal/prompts.ts';
import { SIDES, showConflict } from './show.ts';

/** Take one side every time, ask if there is a terminal, or fail. */
export type Strategy = Side | 'ask' | 'stop';

/** A conflict, as the user sees it. */
export interface Question {
  text: string;
  /** What stands if each side is taken. */
  sides: Record<Side, string>;
}

/** Says which side stands for the first of the questions. Where nobody can say, it fails with them all. */
export async function settleFirst(questions: Question[], strategy: Strategy): Promise<Side> {
  if (strategy === 'ours' || strategy === 'theirs') return strategy;
  const [first] = questions;
  const sides = first?.sides ?? SIDES;
  const [ours, theirs] = [`ours (${sides.ours})`, `theirs (${sides.theirs})`];
  if (first && strategy === 'ask' && isInteractive()) {
    printNote(first.text);
    return (await askChoice('Which stands?', [ours, theirs])) === ours ? 'ours' : 'theirs';
  }
  const how = strategy === 'ask' ? 'add' : 'run "inkeep pull" with';
  throw new Error(
    `${countOf(questions.length, 'conflict')}, so nothing was changed.\n\n${questions.map(({ text }) => text).join('\n\n')}\n\n` +
      `Make the two agree, or ${how} --conflict-strategy ${ours} or ${theirs}.`,
  );
}

export interface Merger {
  merge(sides: Omit<MergeInput, 'resolve'>): Promise<ProjectDefinition>;
}

/** It remembers the answers, so that a merge which is tried again asks only about what is new. */
export function createMerger(strategy: Strategy): Merger {
  const answers = new Map<string, Side>();
  const resolve = (conflict: Conflict): Side | undefined =>
    strategy === 'ours' || strategy === 'theirs' ? strategy : answers.get(JSON.stringify(conflict));

  return {
    async merge(sides) {
      while (true) {
        const { merged, conflicts } = mergeDefinitions({ ...sides, resolve });
        if (conflicts.length === 0) return toStoredForm(merged);
        const questions = conflicts.map((conflict) => ({
          text: showConflict(conflict, sides.ours),
          sides: SIDES,
        }));
        answers.set(JSON.stringify(conflicts[0]), await settleFirst(questions, strategy));
      }
    },
  };
}
