import { fileURLToPath } from 'node:url';
import { isObject, type JsonObject, type Path, slug } from '@tandem/agents-core';
import type { Trace } from '@tandem/agents-sdk/loader-support';
import { isProjectUrl } from './project-files.ts';

/** A call in a project's file. The column is that of the compiled line. */
export interface Frame {
  path: string;
  line: number;
  column: number;
}

/** Where one component of the definition was made, and how its author put it. */
export interface Origin {
  /** In the definition. A function tool that is no agent's own stands under the project's `functionTools`. */
  path: Path;
  /** The call of the builder, then the calls that led to it. Empty for a component that is a plain object. */
  frames: Frame[];
  /** How many components the very same calls had made before, as they do in a loop. */
  turn: number;
  /** For each list of components that the config has, its members in the author's order. */
  lists: Record<string, Member[]>;
  /** The keys that the config sets. */
  keys: string[];
  /** What a hook or function tool sets for all its uses, where the definition has it on each use. */
  settings: JsonObject;
}

export interface Member {
  id: string;
  /** What a hook is given by `.with()`. */
  options: JsonObject;
}

export interface Origins {
  components: Origin[];
  skillRoots: string[];
}

/** The lists that become maps in the definition, which forgets their order and who listed what. */
const LISTS_OF: Record<string, string[]> = {
  project: [
    'agents',
    'tools',
    'externalAgents',
    'dataComponents',
    'artifactComponents',
    'credentialReferences',
    'functions',
    'hookDefinitions',
    'hooks',
  ],
  agent: ['subAgents', 'functionTools', 'credentials', 'triggers', 'scheduledTriggers', 'hooks'],
};

export function readOrigins(trace: Trace, project: object): Origins {
  const makings = new Map<object, Pick<Origin, 'frames' | 'turn'>>();
  const turns = new Map<string, number>();
  for (const [made, stack] of trace.stacks) {
    const frames = projectFrames(stack);
    const key = JSON.stringify(frames);
    const turn = turns.get(key) ?? 0;
    turns.set(key, turn + 1);
    makings.set(made, { frames, turn });
  }

  const components = new Map<string, Origin>();
  for (const { path, source } of [{ path: [], source: project }, ...trace.sources]) {
    const key = JSON.stringify(path);
    if (components.has(key)) continue;
    components.set(key, { path, frames: [], turn: 0, ...makings.get(source), ...describeConfig(source) });
  }
  return { components: [...components.values()], skillRoots: [...new Set(trace.skillRoots)] };
}

/** The first unbroken run of the project's own frames. What called the SDK, which called a list, is no part. */
function projectFrames(stack: string): Frame[] {
  const frames: Frame[] = [];
  for (const [, url = '', line, column] of stack.matchAll(/(file:\/\/\S+?):(\d+):(\d+)\)?$/gm)) {
    if (isProjectUrl(url))
      frames.push({ path: fileURLToPath(url), line: Number(line), column: Number(column) });
    else if (frames.length > 0) break;
  }
  return frames;
}

function describeConfig(source: object): Pick<Origin, 'lists' | 'keys' | 'settings'> {
  const { __type: kind = '', config = source } = source as { __type?: string; config?: object };
  const entries = Object.entries(config).filter(([, value]) => value !== undefined && value !== null);
  const lists = entries
    .filter(([key]) => LISTS_OF[kind]?.includes(key))
    .map(([key, list]) => [key, (typeof list === 'function' ? list() : list).map(describeMember)]);
  const settings = entries.filter(([key]) => (kind === 'hook' ? key !== 'execute' : key === 'needsApproval'));
  return {
    keys: entries.map(([key]) => key),
    lists: Object.fromEntries(lists),
    settings: toJson(Object.fromEntries(settings)),
  };
}

function describeMember(member: Record<string, unknown>): Member {
  if (typeof member.getId === 'function') return { id: member.getId(), options: {} };
  const { hook, ...options } = member;
  if (isObject(hook)) return { ...describeMember(hook), options: toJson(options) };
  return { id: typeof member.id === 'string' ? member.id : slug(String(member.name)), options: {} };
}

function toJson(value: object): JsonObject {
  return JSON.parse(JSON.stringify(value));
}
