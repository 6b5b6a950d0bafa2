import type { AgentDefinition, ProjectDefinition } from '../../definition/index.ts';
import { linkId, linksOf, skillFileId, withoutLinks } from '../links.ts';
import { type ComponentRows, type ProjectRows, TABLE_NAMES } from './project-rows.ts';

export function noRows(): ComponentRows {
  return Object.fromEntries(TABLE_NAMES.map((name) => [name, []])) as Record<keyof ComponentRows, never[]>;
}

export function toRows(definition: ProjectDefinition): ProjectRows {
  const {
    agents = {},
    tools = {},
    functions = {},
    dataComponents = {},
    artifactComponents = {},
    externalAgents = {},
    credentialReferences = {},
    hookDefinitions = {},
    hooks = {},
    skills = {},
    ...project
  } = definition;
  const rows: ProjectRows = {
    ...noRows(),
    project,
    tools: Object.values(tools),
    functions: Object.values(functions),
    dataComponents: Object.values(dataComponents),
    artifactComponents: Object.values(artifactComponents),
    externalAgents: Object.values(externalAgents),
    credentialReferences: Object.values(credentialReferences),
    hookDefinitions: Object.values(hookDefinitions),
    hooks: Object.values(hooks),
    skills: Object.keys(skills).map((id) => ({ id })),
    skillFiles: Object.entries(skills).flatMap(([skillId, { files }]) =>
      files.map((file, position) => ({
        id: skillFileId(skillId, file.filePath),
        skillId,
        position,
        ...file,
      })),
    ),
  };
  for (const agent of Object.values(agents)) addAgent(rows, agent);
  return rows;
}

function addAgent(rows: ComponentRows, agent: AgentDefinition): void {
  const {
    contextConfig,
    subAgents = {},
    functionTools = {},
    triggers = {},
    scheduledTriggers = {},
    ...own
  } = agent;
  const agentId = agent.id;
  rows.agents.push(own);
  if (contextConfig) rows.contextConfigs.push({ ...contextConfig, agentId });
  for (const tool of Object.values(functionTools)) rows.functionTools.push({ ...tool, agentId });
  for (const trigger of Object.values(triggers)) rows.triggers.push({ ...trigger, agentId });
  for (const trigger of Object.values(scheduledTriggers))
    rows.scheduledTriggers.push({ ...trigger, agentId });

  for (const subAgent of Object.values(subAgents)) {
    const subAgentId = subAgent.id;
    rows.subAgents.push({ ...withoutLinks(subAgent), agentId });
    for (const [position, link] of linksOf(subAgent, agent).flatMap((list) => [...list.entries()])) {
      const { kind, ...fields } = link;
      rows[kind].push({ ...fields, id: linkId(agentId, subAgentId, link), agentId, subAgentId, position });
    }
  }
}
