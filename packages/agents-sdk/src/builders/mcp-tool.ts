import {
  isObject,
  type McpToolDefinition,
  type McpTransport,
  mcpToolSchema,
  type Path,
  type ToolUse,
} from '@tandem/agents-core/definition';
import { type Authored, type FieldsOf, keysOf } from '../definition/authored.ts';
import type { Draft } from '../definition/draft.ts';
import { type Schema, toJsonSchema } from '../definition/json-schema.ts';
import { mapNamed, readList } from '../definition/lists.ts';
import { expectKind, wrongKind } from '../definition/mistakes.ts';
import { Component } from './component.ts';
import { addCredential, type Credential } from './credential.ts';

type McpSettings = McpToolDefinition['config']['mcp'];

export interface ToolOverride extends FieldsOf<NonNullable<McpSettings['toolOverrides']>[string], 'schema'> {
  schema?: Schema;
}

export interface MCPToolConfig
  extends FieldsOf<McpToolDefinition, 'id' | 'config' | 'credentialReferenceId'>,
    FieldsOf<McpSettings, 'server' | 'transport' | 'toolOverrides'> {
  /** Defaults to the name in kebab case. */
  id?: string;
  serverUrl: string;
  credential?: Credential;
  transport?: Authored<McpTransport> | McpTransport['type'];
  toolOverrides?: Record<string, ToolOverride>;
}

/** One sub-agent's options for a server. */
export interface McpToolOptions extends FieldsOf<ToolUse, 'toolId' | 'toolSelection'> {
  /** Absent or null selects every tool, and `[]` none. */
  selectedTools?: readonly (string | { name: string; needsApproval?: boolean })[] | null;
}

export interface AgentMcpConfig extends McpToolOptions {
  server: Tool;
}

const SETTING_KEYS = keysOf(mcpToolSchema.shape.config.shape.mcp, { less: ['server'] });
const KEYS = keysOf(mcpToolSchema, {
  less: ['config', 'credentialReferenceId'],
  plus: ['serverUrl', 'credential', ...SETTING_KEYS],
});
const USE_KEYS = ['server', 'selectedTools', 'headers', 'toolPolicies'];

/** An MCP server. */
export class Tool extends Component<'mcpTool', MCPToolConfig> {
  constructor(config: MCPToolConfig) {
    super('mcpTool', config, 'id or name');
  }

  /** Options for one use of the server. The server itself, and its other uses, stay as they are. */
  with(options: McpToolOptions = {}): AgentMcpConfig & { selectedTools?: string[] } {
    const { selectedTools, toolPolicies, ...rest } = options;
    const path = [`mcpTool "${this.getId()}"`, 'selectedTools'];
    const policies = new Map(Object.entries(toolPolicies ?? {}));
    const names = readList(path, selectedTools ?? []).map((entry, index) => {
      if (typeof entry === 'string') return entry;
      if (typeof entry?.name !== 'string') throw wrongKind([...path, index], "a tool's name", entry);
      const { name, ...policy } = entry;
      if (Object.keys(policy).length > 0) policies.set(name, { ...policies.get(name), ...policy });
      return name;
    });
    return {
      ...rest,
      server: this,
      selectedTools: selectedTools ? names : undefined,
      toolPolicies: toolPolicies || policies.size > 0 ? Object.fromEntries(policies) : undefined,
    };
  }

  /** @internal */
  addTo(draft: Draft): string {
    return draft.map('tools').add(this.getId(), this, (path) => {
      const { serverUrl, credential, transport, toolOverrides, ...rest } = draft.known(
        path,
        this.config,
        KEYS,
      );
      if (!serverUrl) throw draft.refusal([{ path: [...path, 'serverUrl'], message: 'This is required.' }]);
      const entries = Object.entries(rest);
      const mcp = {
        ...Object.fromEntries(entries.filter(([key]) => SETTING_KEYS.includes(key))),
        server: { url: serverUrl },
        transport: typeof transport === 'string' ? { type: transport } : transport,
        toolOverrides: mapNamed([...path, 'toolOverrides'], toolOverrides, defineOverride),
      };
      return {
        ...Object.fromEntries(entries.filter(([key]) => !SETTING_KEYS.includes(key))),
        ...this.identity(),
        credentialReferenceId: credential && addCredential(draft, [...path, 'credential'], credential),
        config: { type: 'mcp', mcp },
      };
    });
  }
}

export function mcpTool(config: MCPToolConfig): Tool {
  return new Tool(config);
}

/** Another way to write `server.with(options)`. */
export function agentMcp({ server, ...options }: AgentMcpConfig): AgentMcpConfig {
  expectKind(['agentMcp()', 'server'], server, 'mcpTool');
  return server.with(options);
}

export function isMcpUse(value: unknown): value is AgentMcpConfig {
  return isObject(value) && 'server' in value;
}

export function defineMcpUse(draft: Draft, path: Path, use: AgentMcpConfig): object {
  expectKind([...path, 'server'], use.server, 'mcpTool');
  const { server, selectedTools, ...options } = agentMcp(draft.known(path, use, USE_KEYS));
  return { ...options, toolId: server.addTo(draft), toolSelection: selectedTools };
}

function defineOverride(override: ToolOverride, path: Path): object {
  if (!override?.schema) return override;
  return { ...override, schema: toJsonSchema([...path, 'schema'], override.schema) };
}
