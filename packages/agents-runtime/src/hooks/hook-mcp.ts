import { setTimeout as sleep } from 'node:timers/promises';
import {
  type Json,
  type JsonObject,
  lookUp,
  type McpToolDefinition,
  messageOf,
  suggestName,
} from '@tandem/agents-core';
import type { Caller } from '../run/run.ts';
import { addressOf } from '../tools/mcp-tools.ts';

type ListedTool = { name: string; server: string; description?: string; inputSchema: JsonObject };

export interface HookMcp {
  /** Leaves out the servers that cannot be asked, and rejects if that is all of them. */
  listTools(signal: AbortSignal): Promise<ListedTool[]>;
  /** `name` is a tool's own, or `server/tool`. Rejects if the tool reports an error. */
  callTool(name: string, args: JsonObject, signal: AbortSignal): Promise<Json>;
}

interface Survey {
  offers: { tool: ListedTool; definition: McpToolDefinition }[];
  failures: string[];
}

/** Once one server has the wanted tool, the others get this long to say that they have it too. */
const SLOW_SERVER_MS = 1000;

export function createHookMcp(caller: Caller): HookMcp {
  const { tools: servers = {} } = caller.agent.project;
  return {
    async listTools(signal) {
      const { offers, failures } = await survey(caller, Object.values(servers), signal);
      if (offers.length === 0 && failures.length > 0) throw new Error(failures.join(' '));
      return offers.map(({ tool }) => tool);
    },

    async callTool(given, input, signal) {
      const [, serverId = '', rest = ''] = /^([^/]+)\/(.+)$/s.exec(given) ?? [];
      const named = lookUp(servers, serverId);
      const name = named ? rest : given;
      const found = await survey(caller, named ? [named] : Object.values(servers), signal, name);
      const server = addressOf(caller, soleServerOf(name, found));
      const { value, isError } = await caller.services.mcp.callTool(server, { name, input }, signal);
      if (!isError) return value;
      throw new Error(
        `The MCP tool "${name}" failed. ${typeof value === 'string' ? value : JSON.stringify(value)}`,
      );
    },
  };
}

async function survey(
  caller: Caller,
  definitions: McpToolDefinition[],
  signal: AbortSignal,
  wanted?: string,
): Promise<Survey> {
  const surveys: Survey[] = definitions.map(() => ({ offers: [], failures: [] }));
  const asked = definitions.map(async (definition, index) => {
    const answer = await askServer(caller, definition, signal);
    surveys[index] = answer;
    return answer.offers.some(({ tool }) => tool.name === wanted);
  });
  const patience = asked.map(async (hasWanted) =>
    (await hasWanted) ? sleep(SLOW_SERVER_MS, undefined, { signal }) : Promise.all(asked),
  );
  await Promise.race([Promise.all(asked), ...patience]);
  return {
    offers: surveys.flatMap(({ offers }) => offers),
    failures: surveys.flatMap(({ failures }) => failures),
  };
}

async function askServer(
  caller: Caller,
  definition: McpToolDefinition,
  signal: AbortSignal,
): Promise<Survey> {
  const { activeTools } = definition.config.mcp;
  if (activeTools?.length === 0) return { offers: [], failures: [] };
  try {
    const offered = await caller.services.mcp.listTools(addressOf(caller, definition), signal);
    const offers = offered
      .filter(({ name }) => activeTools?.includes(name) ?? true)
      .map(({ name, description, inputSchema }) => ({
        tool: { name, server: definition.id, description, inputSchema },
        definition,
      }));
    return { offers, failures: [] };
  } catch (error) {
    return { offers: [], failures: [messageOf(error)] };
  }
}

function soleServerOf(name: string, { offers, failures }: Survey): McpToolDefinition {
  const matches = offers.filter(({ tool }) => tool.name === name);
  const [match] = matches;
  if (!match) {
    const names = offers.map(({ tool }) => tool.name);
    const hint = failures.join(' ') || suggestName(name, names);
    throw new Error(`The MCP tool "${name}" was not found. ${hint}`.trim());
  }
  if (matches.length === 1) return match.definition;
  const choices = matches.map(({ tool }) => `"${tool.server}/${name}"`).join(' or ');
  throw new Error(`Several MCP servers have the tool "${name}". Call it as ${choices}.`);
}
