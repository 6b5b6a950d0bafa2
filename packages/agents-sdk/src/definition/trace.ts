import type { Path } from '@tandem/agents-core/definition';

/** What the builders note down for a program that edits their source. */
export interface Trace {
  /** The call stack in which each component was made, in the order of making. */
  stacks: Map<object, string>;
  /** The object behind each component of the definition. Of two with one path, the first counts. */
  sources: { path: Path; source: object }[];
  /** Each folder that `loadSkills` read. */
  skillRoots: string[];
}

// A loader may evaluate this module once for itself and once for the project, so the two meet on a global.
const TRACE = Symbol.for('tandem.trace');
const shared: typeof globalThis & { [TRACE]?: Trace } = globalThis;

/** From now on, the builders fill in the returned trace. Without this call they keep nothing. */
export function startTrace(): Trace {
  shared[TRACE] = { stacks: new Map(), sources: [], skillRoots: [] };
  return shared[TRACE];
}

export function traceMaking<Made extends object>(made: Made): Made {
  shared[TRACE]?.stacks.set(made, new Error().stack ?? '');
  return made;
}

export function traceSource(path: Path, source: object): void {
  shared[TRACE]?.sources.push({ path, source });
}

export function traceSkillRoot(folder: string): void {
  shared[TRACE]?.skillRoots.push(folder);
}
