import type { Path, Problem } from '../errors.ts';
import type { AgentDefinition } from './agent.ts';
import type { ProjectDefinition } from './project.ts';
import type { SubAgentDefinition } from './sub-agent.ts';
import { findUnmatchedHookTools } from './unmatched-hook-tools.ts';

type Warnings = Generator<Problem>;

const NO_EFFECT = 'This is stored, but has no effect yet.';

/** Lists the fields that are set although the runtime does not act on them, so that none is ignored in silence. */
export function findInactiveFields(project: ProjectDefinition): Problem[] {
  return [...inProject(project), ...findUnmatchedHookTools(project)];
}

function* inProject(project: ProjectDefinition): Warnings {
  yield* ifSet([], project, ['statusUpdates']);
  yield* ifSet(['models'], project.models, ['structuredOutput']);
  for (const [id, { config, credentialScope }] of Object.entries(project.tools ?? {})) {
    yield* ifSet(['tools', id, 'config', 'mcp'], config.mcp, ['toolOverrides']);
    if (credentialScope === 'user') yield { path: ['tools', id, 'credentialScope'], message: NO_EFFECT };
    if (config.mcp.mcpType === 'nango')
      yield { path: ['tools', id, 'config', 'mcp', 'mcpType'], message: NO_EFFECT };
  }
  for (const [id, { type }] of Object.entries(project.credentialReferences ?? {})) {
    if (type === 'memory' || type === 'keychain') continue;
    const message = `The ${type} store is not supported, so what needs this credential fails. Use the memory store.`;
    yield { path: ['credentialReferences', id], message };
  }
  for (const [id, agent] of Object.entries(project.agents ?? {})) yield* inAgent(['agents', id], agent);
}

function* inAgent(path: Path, agent: AgentDefinition): Warnings {
  yield* ifSet(path, agent, ['statusUpdates']);
  yield* ifSet([...path, 'models'], agent.models, ['structuredOutput']);
  yield* ifSet([...path, 'contextConfig'], agent.contextConfig, ['contextVariables']);
  for (const [id, subAgent] of Object.entries(agent.subAgents ?? {})) {
    yield* inSubAgent([...path, 'subAgents', id], subAgent);
  }
}

function* inSubAgent(path: Path, subAgent: SubAgentDefinition): Warnings {
  yield* ifSet(path, subAgent, ['dataComponents', 'artifactComponents', 'skills', 'outputContract']);
  yield* ifSet([...path, 'models'], subAgent.models, ['structuredOutput']);
  for (const [index, target] of subAgent.canDelegateTo?.entries() ?? []) {
    if (typeof target !== 'string') yield { path: [...path, 'canDelegateTo', index], message: NO_EFFECT };
  }
}

function* ifSet<T extends object>(path: Path, owner: T | undefined, fields: (keyof T & string)[]): Warnings {
  for (const field of fields) {
    if (Object.keys(owner?.[field] ?? {}).length > 0) yield { path: [...path, field], message: NO_EFFECT };
  }
}
