import type { AgentDefinition, Path, ProjectDefinition } from '@tandem/agents-core/definition';
import type { Survey } from '../survey.ts';
import type { Component, Kind, ObjectValue } from '../tree.ts';

/** A component as it stands in the definition. */
export interface Found<Item> {
  id: string;
  name?: string;
  item: Item;
  path: Path;
  agent?: AgentDefinition;
}

export interface Layout {
  folder: string;
  /** What its file and variable are called after. */
  namedAfter: 'id' | 'name';
  /** Ends its variable's name. */
  suffix?: string;
}

interface KindSteps<Item> extends Layout {
  collect(survey: Survey): Found<Item>[];
  generate(found: Found<Item>, survey: Survey): ObjectValue;
}

export interface KindTask extends Layout {
  run(kind: Kind, survey: Survey): Component[];
}

export function defineKind<Item>({ collect, generate, ...layout }: KindSteps<Item>): KindTask {
  return {
    ...layout,
    run: (kind, survey) =>
      collect(survey).map((found) => {
        const { id, name, agent } = found;
        return { kind, id, agentId: agent?.id, name, config: generate(found, survey) };
      }),
  };
}

type Named = { id: string; name?: string };
type ItemOf<Owner, Field extends keyof Owner> =
  NonNullable<Owner[Field]> extends Record<string, infer Item> ? Item & Named : never;

/** Collects one of the project's maps. */
export function inProject<Field extends keyof ProjectDefinition>(
  { project }: Survey,
  field: Field,
): Found<ItemOf<ProjectDefinition, Field>>[] {
  return inMap(project, field, []);
}

/** Collects one map of each agent. */
export function inAgents<Field extends keyof AgentDefinition>(
  { agents }: Survey,
  field: Field,
): Found<ItemOf<AgentDefinition, Field>>[] {
  return agents.flatMap((agent) =>
    inMap(agent, field, ['agents', agent.id]).map((found) => ({ ...found, agent })),
  );
}

function inMap<Owner, Field extends keyof Owner & string>(
  owner: Owner,
  field: Field,
  path: Path,
): Found<ItemOf<Owner, Field>>[] {
  const items = Object.values(owner[field] ?? {}) as ItemOf<Owner, Field>[];
  return items.map((item) => ({ id: item.id, name: item.name, item, path: [...path, field, item.id] }));
}
