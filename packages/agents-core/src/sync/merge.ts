import type { Path, ProjectDefinition } from '../definition/index.ts';
import type { Conflict, Decide, Side } from './conflict.ts';
import { type Dangling, type Fault, findFaults } from './faults.ts';
import { isSameJson, type Value, valueAt, withValue } from './json.ts';
import { mergeValues } from './merge-values.ts';
import { projectShape } from './shape.ts';

export interface MergeInput {
  /** What both sides started from. Without it, everything that either side has counts as added. */
  base: ProjectDefinition | undefined;
  ours: ProjectDefinition;
  theirs: ProjectDefinition;
  /** Asked once for each path. An answer may bring up a conflict that the other answer would not. */
  resolve?: (conflict: Conflict) => Side | undefined;
}

export interface MergeResult {
  merged: ProjectDefinition;
  /** Those that `resolve` left open. For each of them, `merged` keeps ours. */
  conflicts: Conflict[];
}

/** Merges three ways, by field. If both sides are valid then so is the result, however conflicts are settled. */
export function mergeDefinitions({ resolve, ...sides }: MergeInput): MergeResult {
  const conflicts: Conflict[] = [];
  const decisions = new Map<string, Side>();
  const decide: Decide = (conflict) => {
    const key = JSON.stringify(conflict.path);
    const side = decisions.get(key) ?? resolve?.(conflict);
    if (!side) conflicts.push(conflict);
    decisions.set(key, side ?? 'ours');
    return side ?? 'ours';
  };
  const merged = mergeValues(projectShape, [], sides, decide) as ProjectDefinition;
  return { merged: mend(merged, sides, decide), conflicts };
}

type Sides = Omit<MergeInput, 'resolve'>;

/**
 * Settles what is wrong only because the two sides' changes met, such as a tool that one deleted and the other
 * began to use. What follows from a choice, such as that tool's credential, goes the same way without a question.
 */
function mend(merged: ProjectDefinition, sides: Sides, decide: Decide): ProjectDefinition {
  let faults = findFaults(merged);
  if (faults.length === 0) return merged;

  const { base, ours, theirs } = sides;
  const ask = (path: Path): Side =>
    decide({ path, base: valueAt(base, path), ours: valueAt(ours, path), theirs: valueAt(theirs, path) });
  const inherited = new Set([...findFaults(ours), ...findFaults(theirs)].map(({ id }) => id));
  const causes = new Map<string, Side>();
  const attempts = new Map<string, number>();

  for (let project = merged; ; ) {
    const fault = faults.find(({ id }) => !inherited.has(id));
    if (!fault) return project;
    const attempt = (attempts.get(fault.id) ?? 0) + 1;
    // Choices that keep undoing each other leave only a choice between the two sides as they are.
    if (attempt > 3) return sides[ask([])];
    attempts.set(fault.id, attempt);

    const side = causes.get(fault.id) ?? ask(subjectOf(fault, sides));
    const known = new Set(faults.map(({ id }) => id));
    project = follow(project, fault, sides[side]) as ProjectDefinition;
    faults = findFaults(project);
    for (const { id } of faults) if (!known.has(id)) causes.set(id, side);
  }
}

/** For a dangling reference, the choice is whether its component stays. */
function subjectOf(fault: Fault, { ours, theirs }: Sides): Path {
  if ('places' in fault) return fault.path;
  return fault.targets.find((target) => valueAt(ours, target) ?? valueAt(theirs, target)) ?? fault.path;
}

/** Ends the fault by making the project more like the chosen side. */
function follow(project: Value, fault: Fault, side: Value): Value {
  const copy = (root: Value, path: Path): Value => withValue(root, path, valueAt(side, path));
  if ('places' in fault) return fault.places.reduce(copy, project);
  const target = fault.targets.find((path) => valueAt(side, path) !== undefined);
  return target ? copy(project, target) : dropReference(project, fault, side);
}

const REFERENCES_THAT_OWNERS_NEED: readonly unknown[] = ['functionId', 'hookDefinitionId', 'agentId'];

function dropReference(project: Value, { path }: Dangling, side: Value): Value {
  if (typeof path.at(-1) === 'number') return withValue(project, path, undefined);
  const owner = path.slice(0, -1);
  const replacement = valueAt(side, path);
  if (REFERENCES_THAT_OWNERS_NEED.includes(path.at(-1)) && valueAt(side, owner) === undefined) {
    return withValue(project, owner, undefined);
  }
  return withValue(project, path, isSameJson(replacement, valueAt(project, path)) ? undefined : replacement);
}
