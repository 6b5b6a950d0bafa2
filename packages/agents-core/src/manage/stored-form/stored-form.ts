import { toStorableJson } from '../../db/storable.ts';
import {
  AGENT_MAPS,
  type AgentDefinition,
  invalidProject,
  PROJECT_MAPS,
  type ProjectDefinition,
  parseLeniently,
  projectSchema,
  withoutEmptyCollections,
} from '../../definition/index.ts';
import { hashTriggerHeader } from './header-hash.ts';

/**
 * The definition exactly as the server would keep it: fields in the schema's order, component maps sorted
 * by id, empty collections left out, trigger secrets hashed, and text that Postgres can hold. Two
 * definitions mean the same when their stored forms give the same JSON. Throws if a field is not valid.
 */
export function toStoredForm(definition: ProjectDefinition): ProjectDefinition {
  const parsed = parseLeniently(projectSchema, JSON.parse(toStorableJson(definition)));
  if (!parsed.success) throw invalidProject(parsed.problems);

  const project = sortMaps(withoutEmptyCollections(parsed.data), [...PROJECT_MAPS, 'skills']);
  const { agents = {} } = project;
  for (const [id, agent] of Object.entries(agents)) {
    hashSecrets(project.id, agent);
    agents[id] = sortMaps(withoutEmptyCollections(agent), AGENT_MAPS);
  }
  return project;
}

function sortMaps<T extends object>(owner: T, fields: readonly (keyof T)[]): T {
  const sorted = fields.flatMap((field) => {
    const map = owner[field];
    return map ? [[field, Object.fromEntries(Object.entries(map).sort(([a], [b]) => (a < b ? -1 : 1)))]] : [];
  });
  return { ...owner, ...Object.fromEntries(sorted) };
}

function hashSecrets(projectId: string, agent: AgentDefinition): void {
  for (const { id: triggerId, authentication } of Object.values(agent.triggers ?? {})) {
    for (const header of authentication?.headers ?? []) {
      const { name, value } = header;
      if (value === undefined) continue;
      header.valueHash = hashTriggerHeader({ projectId, agentId: agent.id, triggerId, name, value });
      delete header.value;
    }
  }
}
