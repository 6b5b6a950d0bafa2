// What the code of a hook receives and may return. The SDK gives authors these types, and the runtime keeps to them.
import { z } from 'zod';
import { type Json, type JsonObject, jsonObjectSchema, jsonSchema } from './fields.ts';
import type { HookPoint } from './hook.ts';

// biome-ignore lint/suspicious/noExplicitAny: only a hook's author knows the shapes of the tools that it is for
type Untyped = any;

export interface HookTool {
  /** The tool's own name, also where the model sees an alias. */
  name: string;
  /** Transfers and delegations are `relation` tools. */
  type: 'mcp' | 'function' | 'relation';
  readonly: boolean;
  sideEffects: boolean;
}

export interface HookSubAgent {
  /** The id of the sub-agent that is transferred or delegated to. */
  agentId: string;
  name: string;
}

/** What a sub-agent is told when it is transferred or delegated to. */
export const briefingSchema = z.strictObject({
  /** Stands in for the sub-agent's own prompt. */
  systemPrompt: z.string().optional(),
  /** Added to its system prompt. */
  additionalContext: z.string().optional(),
  /** For a delegate, all that it sees. After a transfer, added to the conversation. */
  messages: z
    .array(z.object({ role: z.enum(['system', 'user', 'assistant']), content: z.string() }))
    .optional(),
});
export type Briefing = z.infer<typeof briefingSchema>;

export interface HookConversation {
  conversationId: string;
  /** The id of the run. */
  taskId: string;
  tenantId: string;
  projectId: string;
}

/** Of the whole conversation so far. `cost` is in US dollars, and leaves out models whose price is not known. */
export interface HookUsage {
  inputTokens: number;
  outputTokens: number;
  totalTokens: number;
  cost: number;
}

export interface HookArtifact {
  artifactId: string;
  key: string;
  mimeType: string;
  /** In characters. */
  size: number;
}

/** What every hook has, whatever its point. */
export interface HookEnvironment {
  conversation: HookConversation & { headers: Record<string, Untyped>; usage: HookUsage };
  /** The same as `conversation.headers`: the request headers that the agent declares. */
  headers: Record<string, Untyped>;
  /** The same as `conversation.usage`. */
  usage: HookUsage;
  /** JSON values that last for the conversation, and that no model sees. */
  variableBag: {
    get<T = Untyped>(key: string): T | undefined;
    set(key: string, value: unknown): void;
    delete(key: string): boolean;
    getAll(): Record<string, Untyped>;
  };
  /** Texts kept with the conversation. Anything but a string is written as JSON. */
  artifacts: {
    write(key: string, content: unknown, mimeType?: string): Promise<HookArtifact>;
    append(key: string, content: string): Promise<HookArtifact>;
    read(key: string): Promise<string | null>;
  };
  /** Every MCP server of the project. These calls fire no hooks, and one that fails throws. */
  mcp: {
    listTools(): Promise<{ name: string; server: string; description?: string; inputSchema: JsonObject }[]>;
    /** Where two servers have the tool, name it as `server/tool`. */
    callTool(name: string, args?: Record<string, unknown>): Promise<Untyped>;
  };
  credentials: { get(id: string): Promise<string> };
  fetch: typeof fetch;
  console: Pick<Console, 'log' | 'info' | 'warn' | 'error' | 'debug'>;
}

/** What each point adds to the context. */
export interface HookInputs<Value = Json> {
  'before-args': { tool: HookTool; args: Record<string, Value | undefined> };
  'after-result': {
    tool: HookTool;
    args: Record<string, Value | undefined>;
    result: Value;
    isError: boolean;
  };
  'before-delegation': { subAgent: HookSubAgent; delegationType: 'delegate' | 'transfer'; payload: Briefing };
  'after-delegation': { subAgent: HookSubAgent; result: Value };
}

export type HookContext<Point extends HookPoint> = HookEnvironment & HookInputs<Untyped>[Point];

const abort = z.strictObject({ action: z.literal('abort'), reason: z.string().trim().min(1) });
const proceed = z.strictObject({ action: z.literal('proceed') });
const withResult = z.discriminatedUnion('action', [proceed.extend({ result: jsonSchema.optional() }), abort]);

/** Strict, because a misspelt key in a policy must not pass for "proceed unchanged". */
export const hookResultSchemas = {
  'before-args': z.discriminatedUnion('action', [
    proceed.extend({ args: jsonObjectSchema.optional() }),
    z.strictObject({ action: z.literal('block'), result: jsonSchema.optional() }),
    z.strictObject({ action: z.literal('ask'), reason: z.string().optional() }),
    abort,
  ]),
  'after-result': withResult,
  'before-delegation': z.discriminatedUnion('action', [
    proceed.extend({ payload: briefingSchema.optional() }),
    abort,
  ]),
  'after-delegation': withResult,
} satisfies Record<HookPoint, z.ZodType>;

type Abort = { action: 'abort'; reason: string };

interface HookResults {
  'before-args':
    | { action: 'proceed'; args?: Record<string, unknown> }
    | { action: 'block'; result: unknown }
    | { action: 'ask'; reason?: string };
  'after-result': { action: 'proceed'; result?: unknown };
  'before-delegation': { action: 'proceed'; payload?: Briefing };
  'after-delegation': { action: 'proceed'; result?: unknown };
}

/** What a hook may return. Returning nothing means proceed. */
export type HookResult<Point extends HookPoint> = HookResults[Point] | Abort;
