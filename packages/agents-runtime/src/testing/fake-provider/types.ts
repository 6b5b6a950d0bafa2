import type { IncomingHttpHeaders } from 'node:http';
import type { JsonObject, ResolvedModel } from '@tandem/agents-core';

export type WireName = 'openai-chat' | 'openai-responses' | 'anthropic' | 'google';

export interface FakeMessage {
  role: 'user' | 'assistant' | 'tool';
  text: string;
  toolCalls?: { id: string; name: string; input: JsonObject }[];
  toolCallId?: string;
  toolName?: string;
}

export interface FakeTool {
  name: string;
  description: string | undefined;
  inputSchema: JsonObject;
}

/** A request in the same form for every wire. Each tool result is a message of its own. */
export interface FakePrompt {
  model: string;
  system: string;
  messages: FakeMessage[];
  tools: FakeTool[];
  maxOutputTokens: number | undefined;
}

export interface FakeRequest extends FakePrompt {
  headers: IncomingHttpHeaders;
  body: JsonObject;
  /** Why it was refused. A refused request does not reach the script. */
  refusal?: string;
  /** Settles when the response has ended or the client has gone. */
  closed: Promise<void>;
}

export interface FakeReply {
  /** Each item of a list is one delta. */
  text?: string | string[];
  /** Sent first, and signed on the wires that sign it. */
  reasoning?: string;
  /** A string `input` is sent as it is. Ids default to `call_0`, `call_1`… in every reply. */
  toolCalls?: { name: string; input: object | string; id?: string }[];
  finishReason?: 'stop' | 'length' | 'content-filter' | 'tool-calls';
  /** A wait before each text delta and each tool call. */
  pauseMs?: number;
  /** Ends the stream after the content, without a finish. */
  cutOff?: boolean;
  /** With `inStream`, the status is 200 and the error is an event after the content. */
  error?: { status: number; body?: unknown; headers?: Record<string, string>; inStream?: boolean };
}

export type FakeScript =
  | readonly (FakeReply | string)[]
  | ((request: FakeRequest) => FakeReply | string | Promise<FakeReply | string>);

export interface FakeProvider {
  url: string;
  /** What a project needs in order to use it. */
  settings: ResolvedModel;
  /** What the server needs in order to use it. */
  env: Record<string, string>;
  /** Every request, in order, the refused ones too. */
  requests: FakeRequest[];
  close(): Promise<void>;
}
