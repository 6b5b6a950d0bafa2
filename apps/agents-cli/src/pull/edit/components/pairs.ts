import type { Path, ProjectDefinition } from '@tandem/agents-core';
import type { Origin, Origins } from '../../../loader/origins.ts';
import {
  type Component,
  type ComponentKey,
  findShared,
  fingerprint,
  type Kind,
  keyOf,
  referencesIn,
  walk,
} from '../../generate/index.ts';
import { call } from '../../generate/values.ts';
import type { Siblings } from '../patch/shared-edits.ts';
import { mapConfig } from './trees.ts';

export type Components = Map<string, Component>;

/** A component of the target, and the one in the source that is to become it. */
export interface Pair {
  before: Component;
  after: Component;
  origin: Origin;
}

export interface Pairing {
  /** By the key of `after`. A component of the target that has no pair is new. */
  pairs: Map<string, Pair>;
  /** Components that shared a declaration with another agent's, and now differ from it. */
  split: Component[];
  /** The origins that nothing in the target comes from. */
  gone: Origin[];
}

export interface Versions {
  local: { definition: ProjectDefinition; components: Components };
  target: { definition: ProjectDefinition; components: Components };
  origins: Origins;
  pairing: Pairing;
}

/** The map of the definition that holds each kind. The other kinds are edited as part of what names them. */
const MAPS: Partial<Record<Kind, string>> = {
  agent: 'agents',
  subAgent: 'subAgents',
  mcpTool: 'tools',
  functionTool: 'functionTools',
  functionDefinition: 'functions',
  hook: 'hookDefinitions',
  externalAgent: 'externalAgents',
  dataComponent: 'dataComponents',
  artifactComponent: 'artifactComponents',
  credential: 'credentialReferences',
  trigger: 'triggers',
  scheduledTrigger: 'scheduledTriggers',
};

export function pairComponents(local: Components, target: Components, origins: Origin[]): Pairing {
  const byPath = new Map(origins.map((origin) => [origin.path.join('/'), origin]));
  const originOf = (key: ComponentKey): Origin | undefined =>
    pathsOf(key).flatMap((path) => byPath.get(path.join('/')) ?? [])[0];
  // A function tool is known in the whole project by its id. Anything else may move to another agent.
  const movable = [...local].filter(([key, { kind }]) => kind === 'functionTool' || !target.has(key));
  const byName = new Map(movable.map(([, each]) => [`${each.kind} ${each.id}`, each]));

  const pairs = new Map<string, Pair>();
  for (const [key, after] of target) {
    const before = local.get(key) ?? byName.get(`${after.kind} ${after.id}`);
    const origin = before && originOf(before);
    if (origin)
      pairs.set(key, { before: embed(before, local, local), after: embed(after, target, local), origin });
  }
  const split = splitDiverging(pairs, target);
  const kept = new Set([...pairs.values()].map(({ origin }) => identityOf(origin)));
  const gone = [...local.values()]
    .flatMap((each) => originOf(each) ?? [])
    .filter((each) => !kept.has(identityOf(each)));
  return { pairs, split, gone };
}

/** Equal for the origins of one object, which several agents may have. */
export function identityOf({ path, frames, turn }: Origin): string {
  return JSON.stringify(frames.length > 0 ? [frames, turn] : path);
}

function pathsOf({ kind, id, agentId }: ComponentKey): Path[] {
  const owner = agentId === undefined ? [] : ['agents', agentId];
  if (kind === 'project') return [[]];
  if (kind === 'contextConfig') return [[...owner, 'contextConfig']];
  const map = MAPS[kind];
  return map
    ? [
        [...owner, map, id],
        [map, id],
      ]
    : [];
}

/** Puts headers, and the status components that the source has, in place of the references to them. */
function embed(component: Component, all: Components, local: Components): Component {
  return mapConfig(component, (value) => {
    if (value.type !== 'reference') return value;
    const { kind } = value.target;
    const isPart = kind === 'headers' || (kind === 'statusComponent' && local.has(keyOf(value.target)));
    const part = isPart && all.get(keyOf(value.target));
    return part ? call('sdk', kind, [part.config], value.path) : value;
  });
}

/** Where one declaration would have to say two things, it stays with the agent for which it does not change. */
function splitDiverging(pairs: Map<string, Pair>, target: Components): Component[] {
  const groups = new Map<string, Pair[]>();
  for (const pair of pairs.values()) {
    const identity = identityOf(pair.origin);
    if (!groups.get(identity)?.push(pair)) groups.set(identity, [pair]);
  }
  const split = new Map<string, Component>();
  const alike = findShared(target);
  const declarationOf = (key: ComponentKey): string => {
    const origin = !split.has(keyOf(key)) && pairs.get(keyOf(key))?.origin;
    return origin ? identityOf(origin) : keyOf(alike.get(keyOf(key)) ?? key);
  };
  const contentOf = ({ config }: Component): string =>
    fingerprint(config) +
    [...walk(config)].map((value) => (value.type === 'reference' ? declarationOf(value.target) : ''));
  const shared = [...groups.values()].filter((group) => group.length > 1);

  // What names a component that was split off differs by that, so the search goes on until it finds none.
  for (let count = -1; count < split.size; ) {
    count = split.size;
    for (const group of shared.map((all) => all.filter(({ after }) => !split.has(keyOf(after))))) {
      const [keeper] = group.toSorted((left, right) => distanceOf(left, split) - distanceOf(right, split));
      for (const { after } of group) {
        if (keeper && contentOf(after) !== contentOf(keeper.after)) split.set(keyOf(after), after);
      }
    }
  }
  for (const key of split.keys()) pairs.delete(key);
  return [...split.values()];
}

function distanceOf({ before, after }: Pair, split: Components): number {
  const isChanged = fingerprint(before.config) !== fingerprint(after.config);
  return Number(isChanged) + Number(referencesIn(after.config).some((key) => split.has(keyOf(key))));
}

export function siblingsAmong(pairs: Map<string, Pair>): Siblings {
  const keyAt = (origin: Origin, depth: number): string =>
    depth < origin.frames.length ? JSON.stringify(origin.frames.slice(0, depth + 1)) : identityOf(origin);
  const groups = new Map<string, string[]>();
  for (const [key, { origin }] of pairs) {
    for (let depth = 0; depth <= origin.frames.length; depth++) {
      if (!groups.get(keyAt(origin, depth))?.push(key)) groups.set(keyAt(origin, depth), [key]);
    }
  }
  return (owner, depth) => {
    const origin = pairs.get(owner)?.origin;
    return (origin && groups.get(keyAt(origin, depth))) ?? [];
  };
}
