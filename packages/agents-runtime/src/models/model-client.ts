import type { JsonObject, ResolvedModel } from '@tandem/agents-core';
import type { AssistantPart, FinishReason, Message, Usage } from '@tandem/agents-core/runtime';

export interface ToolSpec {
  /** Already legal for every provider: a letter or `_`, then up to 63 letters, digits, `_` and `-`. */
  name: string;
  description?: string;
  /** As its author wrote it. The object is stable between calls, so work derived from it can be cached. */
  inputSchema: JsonObject;
}

export interface ModelRequest {
  /** Whose stored keys stand in for those that the server lacks. */
  tenantId?: string;
  settings: ResolvedModel;
  instructions: string;
  /** Every tool call in these has its result. */
  messages: readonly Message[];
  tools: readonly ToolSpec[];
  signal: AbortSignal;
  /** Called with each piece of answer text as it arrives. After the first, the request is never retried. */
  onText?(text: string): void;
  /** Called with what the user should know although the request goes on: a fallback, a tool left out. */
  onWarning?(message: string): void;
}

export interface ModelReply {
  /** The model that answered, which may be a fallback. */
  model: string;
  parts: AssistantPart[];
  finishReason: FinishReason;
  usage: Usage;
}

export interface ModelClient {
  /**
   * Asks for one step, with retries and fallback models. Rejects with a `ModelError`, or with the
   * signal's reason once that has aborted.
   */
  generate(request: ModelRequest): Promise<ModelReply>;
}
