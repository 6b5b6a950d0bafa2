import {
  type AgentDefinition,
  type Json,
  lookUp,
  type Path,
  type ProjectDefinition,
} from '@tandem/agents-core';
import { applyChanges, type Change, valueAt } from '@tandem/agents-core/sync';

// Source may lack two things without meaning to delete them: skills, which a push only adds or updates,
// and incomplete agents, which a pull cannot write.

/** The source, with the skills of `other` that it lacks. */
export function withSkillsOf(
  other: ProjectDefinition | undefined,
  source: ProjectDefinition,
): ProjectDefinition {
  return copyMissing(skillPaths(other), other, source);
}

/** The source, with the incomplete agents of `version` that it lacks. */
export function withIncompleteAgentsOf(
  version: ProjectDefinition,
  source: ProjectDefinition,
): ProjectDefinition {
  return copyMissing(incompleteAgentPaths(version, source), version, source);
}

/** The version, less the skills and incomplete agents that the source lacks. */
export function withoutServerOnly(version: ProjectDefinition, source: ProjectDefinition): ProjectDefinition {
  const paths = missingFrom(source, [...skillPaths(version), ...incompleteAgentPaths(version, source)]);
  return copyPaths(paths, source, version);
}

/** Whether the change of the source is one that a pull skips, as it would add an incomplete agent. */
export function addsIncompleteAgent({ path, before }: Change, version: ProjectDefinition): boolean {
  const agent = path.length === 2 && path[0] === 'agents' && lookUp(version.agents, String(path[1]));
  return before === undefined && !!agent && isIncomplete(agent);
}

/** `target`, holding at each path what `origin` holds there. */
export function copyPaths(
  paths: Path[],
  origin: Json | undefined,
  target: ProjectDefinition,
): ProjectDefinition {
  return applyChanges(
    target,
    paths.map((path) => ({ path, before: valueAt(target, path), after: valueAt(origin, path) })),
  );
}

function copyMissing(
  paths: Path[],
  origin: ProjectDefinition | undefined,
  source: ProjectDefinition,
): ProjectDefinition {
  return copyPaths(missingFrom(source, paths), origin, source);
}

function missingFrom(source: ProjectDefinition, paths: Path[]): Path[] {
  return paths.filter((path) => valueAt(source, path) === undefined);
}

function skillPaths(version: ProjectDefinition | undefined): Path[] {
  return Object.keys(version?.skills ?? {}).map((id) => ['skills', id]);
}

/** An agent's functions and hooks stand beside it, and go where it goes. */
function incompleteAgentPaths(
  { agents = {}, hooks = {} }: ProjectDefinition,
  source: ProjectDefinition,
): Path[] {
  return Object.values(agents)
    .filter((agent) => isIncomplete(agent) && !lookUp(source.agents, agent.id))
    .flatMap(({ id, functionTools = {} }) => [
      ['agents', id],
      ...Object.values(functionTools).map(({ functionId }) => ['functions', functionId]),
      ...Object.values(hooks)
        .filter(({ agentId }) => agentId === id)
        .flatMap((hook) => [
          ['hooks', hook.id],
          ['hookDefinitions', hook.hookDefinitionId],
        ]),
    ]);
}

function isIncomplete({ defaultSubAgentId, subAgents }: AgentDefinition): boolean {
  return defaultSubAgentId === undefined || !lookUp(subAgents, defaultSubAgentId);
}
