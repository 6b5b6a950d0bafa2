import type { Json, JsonObject } from '../../definition/index.ts';

/** Whatever a provider attached to a part, such as a thought signature. It is replayed unchanged. */
export type ProviderMetadata = Record<string, JsonObject>;

export interface TextPart {
  type: 'text';
  text: string;
  providerMetadata?: ProviderMetadata;
}

export interface ReasoningPart {
  type: 'reasoning';
  text: string;
  providerMetadata?: ProviderMetadata;
}

export interface ToolCallPart {
  type: 'tool-call';
  /** Our own id: unique, and in a form that every provider accepts or can be mapped to. */
  toolCallId: string;
  toolName: string;
  /** Always an object, so that the call can be replayed. It is empty when `inputError` is set. */
  input: JsonObject;
  /** Why the arguments that the model wrote could not be read. Such a call is not run. */
  inputError?: string;
  providerMetadata?: ProviderMetadata;
}

export type AssistantPart = TextPart | ReasoningPart | ToolCallPart;

export interface Media {
  mediaType: string;
  base64: string;
}

export interface ToolOutput {
  value: Json;
  /** Images and the like, kept apart so that they never reach a model as base64 text. */
  media?: Media[];
  isError?: boolean;
}

export interface ToolResultPart extends ToolOutput {
  toolCallId: string;
  toolName: string;
}

/** A message of a prompt. A `tool` message follows the `assistant` message whose calls it answers. */
export type Message =
  | { role: 'user'; parts: TextPart[] }
  | { role: 'assistant'; parts: AssistantPart[] /** `provider/name` of its author. */; model?: string }
  | { role: 'tool'; parts: ToolResultPart[] };

export interface Usage {
  inputTokens: number;
  outputTokens: number;
  cacheReadTokens?: number;
  cacheWriteTokens?: number;
  reasoningTokens?: number;
  /** In US dollars. Absent where the model's price is not known. */
  cost?: number;
}

export type FinishReason = 'stop' | 'length' | 'content-filter' | 'tool-calls' | 'other';
