import {
  type Hook,
  type HookPoint,
  handOffNames,
  type JsonObject,
  legalToolName,
  lookUp,
  matchesGlob,
} from '@tandem/agents-core/definition';
import { useQueries } from '@tanstack/react-query';
import { useProject } from '../../data/project.ts';
import { useDefinition, useDraft } from '../../draft/use-draft.ts';
import { healthQuery } from '../mcp-servers/server-health.ts';
import { type Place, placesOf } from '../mcp-servers/tool-uses.ts';
import { POINTS } from './points.ts';

/** A tool or hand-off that a hook could fire for. */
export interface Callable {
  name: string;
  /** Every name by which a hook matches it. */
  aliases: string[];
  type: 'mcp' | 'function' | 'relation';
  origin: string;
  readonly: boolean;
  inputSchema?: JsonObject;
  handOff?: { kind: 'transfer' | 'delegate'; agentId: string; name: string; prompt: string };
}

export interface Reach {
  callables: Callable[];
  /** False while an MCP server has not listed its tools. */
  complete: boolean;
}

const TASK = { type: 'object', properties: { message: { type: 'string' } }, required: ['message'] };

function handOffsOf({ agent, subAgent }: Place, kind: 'transfer' | 'delegate'): Callable[] {
  const targets = kind === 'transfer' ? subAgent.canTransferTo : subAgent.canDelegateTo;
  return (targets ?? []).flatMap((id) => {
    const target = typeof id === 'string' && lookUp(agent.subAgents, id);
    if (!target) return [];
    const aliases = handOffNames(kind, [target.id]);
    return {
      name: `${kind}_to_${target.id.toLowerCase()}`,
      aliases,
      type: 'relation',
      origin: `${kind === 'transfer' ? 'Transfer' : 'Delegation'} to ${target.name}`,
      readonly: true,
      inputSchema: kind === 'delegate' ? TASK : undefined,
      handOff: { kind, agentId: target.id, name: target.name, prompt: target.prompt ?? '' },
    };
  });
}

/** The entries of the hook's `tools` that are known to match nothing. */
export function unmatchedIn({ tools = [] }: Hook, { callables, complete }: Reach): string[] {
  const names = callables.flatMap(({ aliases }) => aliases);
  return complete ? tools.filter((glob) => !names.some((name) => matchesGlob(glob, name))) : [];
}

/** What there is to fire for at a point, in one agent or in all. Asks the MCP servers that they use. */
export function useReach(point: HookPoint, agentId: string | undefined): Reach {
  const scope = useProject();
  const draft = useDraft();
  const project = useDefinition();
  const places = placesOf(project).filter(({ agent }) => agentId === undefined || agent.id === agentId);
  const uses =
    POINTS[point].subject === 'tool'
      ? places.flatMap(
          ({ agent, subAgent }) => subAgent.canUse?.map(({ toolId }) => ({ agent, toolId })) ?? [],
        )
      : [];
  const servers = Object.values(project.tools ?? {}).filter(({ id }) =>
    uses.some(({ toolId }) => toolId === id),
  );
  const checks = useQueries({ queries: servers.map(({ id }) => healthQuery(scope, draft, id)) });
  const named = (name: string): Pick<Callable, 'name' | 'aliases'> => ({
    name,
    aliases: [name, legalToolName(name)],
  });

  const callables = [
    ...uses.flatMap(({ agent, toolId }): Callable[] => {
      const tool = lookUp(agent.functionTools, toolId);
      if (!tool?.name) return [];
      const inputSchema = lookUp(project.functions, tool.functionId)?.inputSchema;
      return [
        {
          ...named(tool.name),
          type: 'function',
          origin: 'Function',
          readonly: tool.readonly === true,
          inputSchema,
        },
      ];
    }),
    ...servers.flatMap(({ name: origin, config }, index) =>
      (checks[index]?.data?.tools ?? [])
        .filter(({ name }) => config.mcp.activeTools?.includes(name) ?? true)
        .map(
          ({ name, readOnly, inputSchema }): Callable => ({
            ...named(name),
            type: 'mcp',
            origin,
            readonly: readOnly,
            inputSchema,
          }),
        ),
    ),
    ...places.flatMap((place) => handOffsOf(place, 'delegate')),
    ...(point === 'after-delegation' ? [] : places.flatMap((place) => handOffsOf(place, 'transfer'))),
  ];
  return {
    callables: [...new Map(callables.map((callable) => [callable.name, callable])).values()],
    complete: checks.every(({ data }) => data?.status === 'healthy'),
  };
}
