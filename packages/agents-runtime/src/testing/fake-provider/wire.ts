import { isObject, type JsonObject } from '@tandem/agents-core';
import type { FakePrompt, FakeReply } from './types.ts';

export const SIGNATURE = 'fake-signature';

/** A server-sent event's data. Its `type`, if it has one, is also the event's name. */
export type WireEvent = Record<string, unknown> | '[DONE]';

export interface WireCall {
  id: string;
  name: string;
  arguments: string;
}

export interface Ending {
  reason: NonNullable<FakeReply['finishReason']>;
  outputTokens: number;
}

/** Writes the events of one reply, and may remember what it has opened. */
export interface ReplyWriter {
  start(): WireEvent[];
  reasoning(text: string): WireEvent[];
  text(delta: string): WireEvent[];
  toolCall(call: WireCall, index: number): WireEvent[];
  finish(ending: Ending): WireEvent[];
}

export interface Wire<Body = unknown> {
  /** The `provider/name` that makes the runtime speak this wire. */
  model: string;
  /** The variables for the key and URL, unless the project's settings are enough. */
  variables?: { key: string; url: string };
  path: RegExp;
  read(body: Body, path: string): FakePrompt;
  /** The message with which the real service would refuse this request, if it would. */
  refuse(prompt: FakePrompt, body: Body): string | undefined;
  errorBody(status: number, message: string): Record<string, unknown>;
  /** The event for an error inside a stream, where that is not the error body itself. */
  errorEvent?(status: number, message: string): Record<string, unknown>;
  /** Whether the output limit of a request counts against the context window. */
  countsOutput: boolean;
  overflowBody(tokens: { input: number; output: number; window: number }): Record<string, unknown>;
  writer(model: string, inputTokens: number): ReplyWriter;
}

export type Content = string | { text?: string }[] | null | undefined;

export function textOf(content: Content): string {
  return typeof content === 'string' ? content : (content ?? []).map(({ text }) => text ?? '').join('');
}

export function parseArguments(text: string): JsonObject {
  const input: unknown = JSON.parse(text);
  if (!isObject(input)) throw new Error(`tool arguments must be an object, not ${text}`);
  return input as JsonObject;
}
