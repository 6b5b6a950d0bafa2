import {
  type AgentDefinition,
  lookUp,
  type Models,
  PlatformError,
  type ProjectDefinition,
  type ResolvedModels,
  resolveModels,
  resolveStopWhen,
  type StopWhen,
  type SubAgentDefinition,
  suggestName,
} from '@tandem/agents-core';
import { type CompiledHook, compileHooks } from '../hooks/compile-hooks.ts';

export interface CompiledSubAgent extends Omit<SubAgentDefinition, 'models' | 'stopWhen'> {
  models: ResolvedModels;
  stopWhen: Required<StopWhen>;
}

/** An agent of one version, known to be runnable and with inheritance applied. Shared between runs: read only. */
export interface CompiledAgent {
  versionHash: string;
  project: ProjectDefinition;
  definition: AgentDefinition;
  defaultSubAgent: CompiledSubAgent;
  subAgents: ReadonlyMap<string, CompiledSubAgent>;
  hooks: readonly CompiledHook[];
}

interface Source {
  project: ProjectDefinition;
  versionHash: string;
  agentId: string;
  defaults: { models: Record<keyof Models, string>; stepCount: number };
}

export function compileAgent({ project, versionHash, agentId, defaults }: Source): CompiledAgent {
  const definition = lookUp(project.agents, agentId);
  if (!definition) {
    const hint = suggestName(agentId, Object.keys(project.agents ?? {}));
    throw new PlatformError('not_found', `The project "${project.id}" has no agent "${agentId}". ${hint}`);
  }

  const subAgents = new Map<string, CompiledSubAgent>();
  for (const subAgent of Object.values(definition.subAgents ?? {})) {
    const levels = [subAgent, definition, project];
    subAgents.set(subAgent.id, {
      ...subAgent,
      models: resolveModels(levels, defaults.models),
      stopWhen: resolveStopWhen(levels, defaults.stepCount),
    });
  }

  const defaultSubAgent = subAgents.get(definition.defaultSubAgentId ?? '');
  if (!defaultSubAgent) {
    const fix = subAgents.size === 0 ? 'has no sub-agent. Add one' : 'has no default sub-agent. Choose one';
    throw new PlatformError('unprocessable_entity', `The agent "${agentId}" ${fix} before you run it.`);
  }
  return {
    versionHash,
    project,
    definition,
    defaultSubAgent,
    subAgents,
    hooks: compileHooks(project, agentId),
  };
}

/** For ids that the version itself refers to, which were checked when it was saved. */
export function subAgentOf(agent: CompiledAgent, id: string): CompiledSubAgent {
  const subAgent = agent.subAgents.get(id);
  if (!subAgent) throw new Error(`Version ${agent.versionHash} refers to a missing sub-agent "${id}".`);
  return subAgent;
}
