import { z } from 'zod';
import { formatPath, type Path, type Problem } from '../errors.ts';
import { type AgentDefinition, agentSchema } from './agent.ts';
import { externalAgentSchema } from './external-agent.ts';
import { lookUp, mapOf } from './fields.ts';
import { functionSchema, functionToolSchema } from './function-tool.ts';
import { hookDefinitionSchema, hookSchema } from './hook.ts';
import { mcpToolSchema } from './mcp-tool.ts';
import { type ProjectDefinition, projectSchema } from './project.ts';

/** On the wire, an agent may carry copies of the project's tools, functions, external agents and hooks. */
export const wireAgentSchema = agentSchema.extend({
  tools: mapOf(mcpToolSchema),
  functions: mapOf(functionSchema),
  externalAgents: mapOf(externalAgentSchema),
  hookDefinitions: mapOf(hookDefinitionSchema),
  hooks: mapOf(hookSchema),
});
export type WireAgent = z.infer<typeof wireAgentSchema>;

/** On the wire, a project may carry copies of its agents' function tools. */
export const wireProjectSchema = z.object({
  ...projectSchema.shape,
  agents: mapOf(wireAgentSchema),
  functionTools: mapOf(functionToolSchema),
});
export type WireProject = z.infer<typeof wireProjectSchema>;

/** Keys that the API adds to many of the things that it returns. */
export const DERIVED_KEYS: ReadonlySet<unknown> = new Set([
  'tenantId',
  'projectId',
  'agentId',
  'createdAt',
  'updatedAt',
  'usedBy',
  'agentToolRelationId',
  'subAgentExternalAgentRelationId',
  'subAgentTeamAgentRelationId',
]);

/** Keys that the API adds to one kind of component. Elsewhere they are likely mistakes. */
const DERIVED_KEYS_OF_KIND: Record<string, readonly unknown[]> = {
  agents: ['teamAgents'],
  subAgents: ['type'],
  triggers: ['webhookUrl'],
  externalAgents: ['type'],
  skills: ['id', 'name', 'description', 'content', 'metadata'],
  files: ['id', 'skillId'],
};

/** Whether the API put the key at this path of a project there, so that sending it back is no mistake. */
export function isDerivedKey(path: Path): boolean {
  const [key, kind] = [path.at(-1), String(path.at(-3))];
  return DERIVED_KEYS.has(key) || (lookUp(DERIVED_KEYS_OF_KIND, kind)?.includes(key) ?? false);
}

/** Leaves each component at its one canonical place. A copy that loses information there earns a warning. */
export function fromWireForm(wire: WireProject): { definition: ProjectDefinition; warnings: Problem[] } {
  const { functionTools: sharedTools, agents: wireAgents, ...project } = wire;
  const warnings: Problem[] = [];
  const agents: Record<string, AgentDefinition> = {};

  /** Adds the copies that `home` lacks. Where both have a component, `home` wins. */
  function merge<T>(home: Place<T>, copies: Place<T>): Record<string, T> {
    for (const [id, copy] of Object.entries(copies.map ?? {})) {
      const original = lookUp(home.map, id);
      if (original && JSON.stringify(original) !== JSON.stringify(copy)) {
        const message = `This differs from ${formatPath([...home.path, id])}, which is the one that is kept.`;
        warnings.push({ path: [...copies.path, id], message });
      }
    }
    return { ...copies.map, ...home.map };
  }

  for (const [id, wireAgent] of Object.entries(wireAgents ?? {})) {
    const { tools, functions, externalAgents, hookDefinitions, hooks, ...agent } = wireAgent;
    const path = ['agents', id];
    project.tools = merge(at(['tools'], project.tools), at([...path, 'tools'], tools));
    project.functions = merge(at(['functions'], project.functions), at([...path, 'functions'], functions));
    project.externalAgents = merge(
      at(['externalAgents'], project.externalAgents),
      at([...path, 'externalAgents'], externalAgents),
    );
    project.hookDefinitions = merge(
      at(['hookDefinitions'], project.hookDefinitions),
      at([...path, 'hookDefinitions'], hookDefinitions),
    );
    project.hooks = merge(at(['hooks'], project.hooks), at([...path, 'hooks'], hooks));
    const usedIds = new Set(usedToolIds(agent));
    const used = Object.fromEntries(
      Object.entries(sharedTools ?? {}).filter(([toolId]) => usedIds.has(toolId)),
    );
    const functionTools = merge(
      at([...path, 'functionTools'], agent.functionTools),
      at(['functionTools'], used),
    );
    agents[id] = withoutEmptyCollections({ ...agent, functionTools });
  }

  for (const id of Object.keys(sharedTools ?? {})) {
    if (Object.values(agents).some((agent) => lookUp(agent.functionTools, id))) continue;
    warnings.push({
      path: ['functionTools', id],
      message: 'No agent uses this function tool, so it is not kept.',
    });
  }
  return { definition: withoutEmptyCollections({ ...project, agents }), warnings };
}

interface Place<T> {
  path: Path;
  map: Record<string, T> | undefined;
}

const at = <T>(path: Path, map: Record<string, T> | undefined): Place<T> => ({ path, map });

function usedToolIds(agent: AgentDefinition): string[] {
  return Object.values(agent.subAgents ?? {}).flatMap(
    ({ canUse }) => canUse?.map(({ toolId }) => toolId) ?? [],
  );
}

/** Fields that hold components or references to them. For these, empty and absent mean the same. */
const COLLECTIONS = new Set([
  ...['agents', 'tools', 'functions', 'externalAgents', 'credentialReferences', 'hookDefinitions', 'hooks'],
  ...['subAgents', 'functionTools', 'triggers', 'scheduledTriggers'],
  ...['canUse', 'canTransferTo', 'canDelegateTo', 'dataComponents', 'artifactComponents', 'skills'],
]);

export function withoutEmptyCollections<T extends object>(component: T): T {
  const entries = Object.entries(component).flatMap(([key, value]) => {
    if (COLLECTIONS.has(key) && Object.keys(value ?? {}).length === 0) return [];
    if (key !== 'subAgents') return [[key, value]];
    const subAgents = Object.entries<object>(value).map(([id, each]) => [id, withoutEmptyCollections(each)]);
    return [[key, Object.fromEntries(subAgents)]];
  });
  return Object.fromEntries(entries);
}
