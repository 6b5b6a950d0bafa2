import type { Path, Problem } from '../errors.ts';
import type { AgentDefinition } from './agent.ts';
import { lookUp } from './fields.ts';
import type { Hook } from './hook.ts';
import { suggestName } from './nearest-name.ts';
import type { ProjectDefinition } from './project.ts';
import type { DelegateTarget, SubAgentDefinition } from './sub-agent.ts';

type Components = Readonly<Record<string, unknown>> | undefined;
type Problems = Generator<Problem>;

export const PROJECT_MAPS = [
  'agents',
  'tools',
  'functions',
  'dataComponents',
  'artifactComponents',
  'externalAgents',
  'credentialReferences',
  'hookDefinitions',
  'hooks',
] as const;
export const AGENT_MAPS = ['subAgents', 'functionTools', 'triggers', 'scheduledTriggers'] as const;

/** Checks what no one component's schema can: that ids agree with their keys and references lead somewhere. */
export function checkReferences(project: ProjectDefinition): Problem[] {
  return [...checkProject(project)];
}

export function countComponents(project: ProjectDefinition): number {
  const maps: Components[] = [
    project.skills,
    ...PROJECT_MAPS.map((kind) => project[kind]),
    ...Object.values(project.agents ?? {}).flatMap((agent) => AGENT_MAPS.map((kind) => agent[kind])),
  ];
  return maps.reduce((total, map) => total + Object.keys(map ?? {}).length, 0);
}

function* checkProject(project: ProjectDefinition): Problems {
  for (const kind of PROJECT_MAPS) yield* checkKeys([kind], project[kind]);
  for (const kind of ['tools', 'externalAgents'] as const) {
    for (const [id, { credentialReferenceId }] of Object.entries(project[kind] ?? {})) {
      yield* checkCredential([kind, id, 'credentialReferenceId'], credentialReferenceId, project);
    }
  }
  for (const [id, agent] of Object.entries(project.agents ?? {}))
    yield* checkAgent(['agents', id], agent, project);
  for (const [id, hook] of Object.entries(project.hooks ?? {}))
    yield* checkHook(['hooks', id], hook, project);
}

function* checkHook(path: Path, hook: Hook, project: ProjectDefinition): Problems {
  const { hookDefinitionId, scope, agentId } = hook;
  yield* checkExists(
    [...path, 'hookDefinitionId'],
    'hook definition',
    hookDefinitionId,
    project.hookDefinitions,
  );
  const place = [...path, 'agentId'];
  if (scope === 'agent' && agentId === undefined) {
    yield { path: place, message: 'A hook with the scope "agent" needs the id of its agent.' };
  } else if (scope === 'project' && agentId !== undefined) {
    yield {
      path: place,
      message: 'A project\'s hook runs for every agent. Remove this, or set scope to "agent".',
    };
  } else yield* checkExists(place, 'agent', agentId, project.agents);
}

function* checkAgent(path: Path, agent: AgentDefinition, project: ProjectDefinition): Problems {
  for (const kind of AGENT_MAPS) yield* checkKeys([...path, kind], agent[kind]);
  // An agent may name its entry point before it has any sub-agent, as it does when built route by route.
  if (Object.keys(agent.subAgents ?? {}).length > 0) {
    yield* checkExists([...path, 'defaultSubAgentId'], 'sub-agent', agent.defaultSubAgentId, agent.subAgents);
  }
  for (const [id, { functionId }] of Object.entries(agent.functionTools ?? {})) {
    yield* checkExists(
      [...path, 'functionTools', id, 'functionId'],
      'function',
      functionId,
      project.functions,
    );
    if (lookUp(project.tools, id)) {
      yield {
        path: [...path, 'functionTools', id],
        message: `An MCP tool has the id "${id}" too. Rename one.`,
      };
    }
  }
  for (const [id, trigger] of Object.entries(agent.triggers ?? {})) {
    const field = 'signingSecretCredentialReferenceId';
    yield* checkCredential([...path, 'triggers', id, field], trigger[field], project);
  }
  for (const [id, { cronExpression, runAt }] of Object.entries(agent.scheduledTriggers ?? {})) {
    if ((cronExpression === undefined) === (runAt === undefined)) {
      yield {
        path: [...path, 'scheduledTriggers', id],
        message: 'Give exactly one of cronExpression and runAt.',
      };
    }
  }
  for (const [key, variable] of Object.entries(agent.contextConfig?.contextVariables ?? {})) {
    const place = [...path, 'contextConfig', 'contextVariables', key, 'credentialReferenceId'];
    yield* checkCredential(place, variable.credentialReferenceId, project);
  }
  for (const [id, subAgent] of Object.entries(agent.subAgents ?? {})) {
    yield* checkSubAgent([...path, 'subAgents', id], subAgent, agent, project);
  }
}

function* checkSubAgent(
  path: Path,
  subAgent: SubAgentDefinition,
  agent: AgentDefinition,
  project: ProjectDefinition,
): Problems {
  const delegate = (target: DelegateTarget): Reference => {
    if (typeof target === 'string') return ['sub-agent', target, agent.subAgents];
    if ('agentId' in target) return ['agent', target.agentId, project.agents];
    return ['external agent', target.externalAgentId, project.externalAgents];
  };
  const lists: Record<string, Reference[] | undefined> = {
    canUse: subAgent.canUse?.map(({ toolId }) => ['tool', toolId, project.tools, agent.functionTools]),
    canTransferTo: subAgent.canTransferTo?.map((id) => ['sub-agent', id, agent.subAgents]),
    canDelegateTo: subAgent.canDelegateTo?.map(delegate),
    dataComponents: subAgent.dataComponents?.map((id) => ['data component', id, project.dataComponents]),
    artifactComponents: subAgent.artifactComponents?.map((id) => [
      'artifact component',
      id,
      project.artifactComponents,
    ]),
    skills: subAgent.skills?.map(({ id }) => ['skill', id, project.skills]),
  };
  for (const [field, references] of Object.entries(lists))
    yield* checkList([...path, field], references ?? []);
}

/** What is referred to, and the maps in which it may stand. */
type Reference = [kind: string, id: string | undefined, ...maps: Components[]];

function* checkList(path: Path, references: Reference[]): Problems {
  const seen = new Set<string>();
  for (const [index, reference] of references.entries()) {
    const label = `${reference[0]} "${reference[1]}"`;
    if (seen.has(label))
      yield { path: [...path, index], message: `The ${label} is listed twice. Remove one.` };
    seen.add(label);
    yield* checkExists([...path, index], ...reference);
  }
}

function* checkExists(path: Path, ...[kind, id, ...maps]: Reference): Problems {
  if (id === undefined || maps.some((map) => lookUp(map, id))) return;
  const choices = maps.flatMap((map) => Object.keys(map ?? {}));
  yield { path, message: `There is no ${kind} "${id}". ${suggestName(id, choices)}` };
}

function checkCredential(path: Path, id: string | undefined, project: ProjectDefinition): Problems {
  return checkExists(path, 'credential', id, project.credentialReferences);
}

function* checkKeys(path: Path, map: Readonly<Record<string, { id: string }>> | undefined): Problems {
  for (const [key, { id }] of Object.entries(map ?? {})) {
    if (id !== key)
      yield { path: [...path, key, 'id'], message: `The id "${id}" must equal its key, "${key}".` };
  }
}
