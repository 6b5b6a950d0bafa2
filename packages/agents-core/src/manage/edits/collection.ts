import {
  type AgentDefinition,
  lookUp,
  PlatformError,
  type ProjectDefinition,
  suggestName,
} from '../../definition/index.ts';
import type { RowKey, TableName } from '../rows/project-rows.ts';

/**
 * The things of one kind under one parent, such as an agent's triggers. Every method is a pure function of
 * a definition, whichever version it is of, and throws `not_found` if the parent is missing.
 */
export interface Collection<Item extends { id: string }> {
  /** Components come in the order of their ids, links and files in the order that their author gave. */
  list(project: ProjectDefinition): Item[];
  /** Adds an item, or puts it in the place of `replaced`. */
  put(project: ProjectDefinition, item: Item, replaced?: Item): ProjectDefinition;
  /** Removes an item, and every reference to it. */
  remove(project: ProjectDefinition, item: Item): ProjectDefinition;
  rowOf(item: Item): [TableName, RowKey];
}

export function notFound(noun: string, id: string, choices: string[]): PlatformError {
  return new PlatformError('not_found', `There is no ${noun} "${id}". ${suggestName(id, choices)}`);
}

export function mustFind<T>(noun: string, map: Record<string, T> | undefined, id: string): T {
  const found = lookUp(map, id);
  if (found === undefined) throw notFound(noun, id, Object.keys(map ?? {}));
  return found;
}

export function updateAgent(
  project: ProjectDefinition,
  agentId: string,
  changes: (agent: AgentDefinition) => Partial<AgentDefinition>,
): ProjectDefinition {
  const agent = mustFind('agent', project.agents, agentId);
  return { ...project, agents: { ...project.agents, [agentId]: { ...agent, ...changes(agent) } } };
}

/** Puts `item` in the place of the entry that is `replaced`, or else last. Without an item, it removes. */
export function replaceOrAppend<T>(list: T[], item: T | undefined, isReplaced: (entry: T) => boolean): T[] {
  const position = list.findIndex(isReplaced);
  const added = item ? [item] : [];
  return position < 0 ? [...list, ...added] : list.toSpliced(position, 1, ...added);
}

export function inIdOrder<T extends { id: string }>(items: T[]): T[] {
  return items.toSorted((a, b) => (a.id < b.id ? -1 : 1));
}
