import { type AgentDefinition, lookUp, type ProjectDefinition } from '../../definition/index.ts';
import { type Link, type LinkKind, linksOf, listsOf } from '../links.ts';

type Components<T = unknown> = Record<string, T> | undefined;

/** Drops what refers to a component that is not there, and the function tools of such a function. */
export function withoutDanglingReferences(project: ProjectDefinition): ProjectDefinition {
  const checkCredential = credentialCheck(project, 'credentialReferenceId');
  return {
    ...project,
    tools: mapValues(project.tools, checkCredential),
    externalAgents: mapValues(project.externalAgents, checkCredential),
    agents: mapValues(project.agents, (agent) => checkLinks(checkAgentParts(agent, project), project)),
    hooks: Object.fromEntries(
      Object.entries(project.hooks ?? {}).filter(
        ([, { hookDefinitionId, agentId }]) =>
          lookUp(project.hookDefinitions, hookDefinitionId) && (!agentId || lookUp(project.agents, agentId)),
      ),
    ),
  };
}

function checkAgentParts(agent: AgentDefinition, project: ProjectDefinition): AgentDefinition {
  const { contextConfig, functionTools = {}, triggers } = agent;
  return {
    ...agent,
    contextConfig: contextConfig && {
      ...contextConfig,
      contextVariables: mapValues(
        contextConfig.contextVariables,
        credentialCheck(project, 'credentialReferenceId'),
      ),
    },
    functionTools: Object.fromEntries(
      Object.entries(functionTools).filter(([, { functionId }]) => lookUp(project.functions, functionId)),
    ),
    triggers: mapValues(triggers, credentialCheck(project, 'signingSecretCredentialReferenceId')),
  };
}

function checkLinks(agent: AgentDefinition, project: ProjectDefinition): AgentDefinition {
  const targets: Record<LinkKind, Components> = {
    toolLinks: project.tools,
    functionToolLinks: agent.functionTools,
    transferLinks: agent.subAgents,
    delegateLinks: agent.subAgents,
    teamAgentLinks: project.agents,
    externalAgentLinks: project.externalAgents,
    dataComponentLinks: project.dataComponents,
    artifactComponentLinks: project.artifactComponents,
    skillLinks: project.skills,
  };
  const hasTarget = ({ kind, targetId }: Link): boolean => lookUp(targets[kind], targetId) !== undefined;
  const subAgents = mapValues(agent.subAgents, (subAgent) => ({
    ...subAgent,
    ...listsOf(linksOf(subAgent, agent).flat().filter(hasTarget)),
  }));
  return { ...agent, subAgents };
}

function credentialCheck<Field extends string>(
  project: ProjectDefinition,
  field: Field,
): <T extends { [Name in Field]?: string }>(owner: T) => T {
  return (owner) =>
    lookUp(project.credentialReferences, owner[field] ?? '') ? owner : { ...owner, [field]: undefined };
}

function mapValues<T>(map: Components<T>, change: (value: T) => T): Components<T> {
  return map && Object.fromEntries(Object.entries(map).map(([key, value]) => [key, change(value)]));
}
