import {
  type AGENT_MAPS,
  type AgentDefinition,
  type ContextConfigDefinition,
  PlatformError,
  type PROJECT_MAPS,
  type ProjectDefinition,
  type SkillFile,
  type SkillFolder,
} from '../../definition/index.ts';
import { skillFileId } from '../links.ts';
import { type Collection, inIdOrder, mustFind, replaceOrAppend, updateAgent } from './collection.ts';
import { withoutDanglingReferences } from './dangling-references.ts';

type ProjectKind = (typeof PROJECT_MAPS)[number];
type AgentKind = (typeof AGENT_MAPS)[number];

type ProjectComponents = { [Kind in ProjectKind]: NonNullable<ProjectDefinition[Kind]>[string] };
type AgentComponents = { [Kind in AgentKind]: NonNullable<AgentDefinition[Kind]>[string] };
type MapsOf<Components> = { [Kind in keyof Components]?: Record<string, Components[Kind]> };

export function projectCollection<Kind extends ProjectKind>(kind: Kind): Collection<ProjectComponents[Kind]> {
  return {
    list: (project: MapsOf<ProjectComponents>) => inIdOrder(Object.values(project[kind] ?? {})),
    put: (project, item) => ({ ...project, [kind]: { ...project[kind], [item.id]: item } }),
    remove: (project, { id }) =>
      withoutDanglingReferences({ ...project, [kind]: without(project[kind], id) }),
    rowOf: ({ id }) => [kind, { id }],
  };
}

export function agentCollection<Kind extends AgentKind>(
  kind: Kind,
  agentId: string,
): Collection<AgentComponents[Kind]> {
  return {
    list(project) {
      const agent: MapsOf<AgentComponents> = mustFind('agent', project.agents, agentId);
      return inIdOrder(Object.values(agent[kind] ?? {}));
    },
    put: (project, item) =>
      updateAgent(project, agentId, (agent) => ({ [kind]: { ...agent[kind], [item.id]: item } })),
    remove: (project, { id }) =>
      withoutDanglingReferences(
        updateAgent(project, agentId, (agent) => ({
          [kind]: without(agent[kind], id),
          ...(kind === 'subAgents' && agent.defaultSubAgentId === id && { defaultSubAgentId: undefined }),
        })),
      ),
    rowOf: ({ id }) => [kind, { agentId, id }],
  };
}

export function contextConfigCollection(agentId: string): Collection<ContextConfigDefinition> {
  return {
    list(project) {
      const { contextConfig } = mustFind('agent', project.agents, agentId);
      return contextConfig ? [contextConfig] : [];
    },
    put: (project, item, replaced) =>
      updateAgent(project, agentId, ({ contextConfig }) => {
        if (!contextConfig || replaced) return { contextConfig: item };
        throw new PlatformError(
          'conflict',
          `An agent has one context config, and "${agentId}" has "${contextConfig.id}". Update or delete that.`,
        );
      }),
    remove: (project) => updateAgent(project, agentId, () => ({ contextConfig: undefined })),
    rowOf: ({ id }) => ['contextConfigs', { agentId, id }],
  };
}

export type Skill = SkillFolder & { id: string };

export const skillCollection: Collection<Skill> = {
  list: ({ skills = {} }) => inIdOrder(Object.entries(skills).map(([id, folder]) => ({ id, ...folder }))),
  put: (project, { id, files }) => ({ ...project, skills: { ...project.skills, [id]: { files } } }),
  remove: (project, { id }) => withoutDanglingReferences({ ...project, skills: without(project.skills, id) }),
  rowOf: ({ id }) => ['skills', { id }],
};

export function skillFileCollection(skillId: string): Collection<SkillFile & { id: string }> {
  const filesOf = (project: ProjectDefinition): SkillFile[] =>
    mustFind('skill', project.skills, skillId).files;

  function change(project: ProjectDefinition, file?: SkillFile, replaced?: SkillFile): ProjectDefinition {
    const files = replaceOrAppend(filesOf(project), file, ({ filePath }) => filePath === replaced?.filePath);
    return skillCollection.put(project, { id: skillId, files });
  }

  return {
    list: (project) => filesOf(project).map((file) => ({ id: skillFileId(skillId, file.filePath), ...file })),
    put: (project, { id, ...file }, replaced) => change(project, file, replaced),
    remove: (project, file) => change(project, undefined, file),
    rowOf: ({ id }) => ['skillFiles', { id }],
  };
}

function without<T extends object>(map: T | undefined, id: string): T {
  return Object.fromEntries(Object.entries(map ?? {}).filter(([key]) => key !== id)) as T;
}
