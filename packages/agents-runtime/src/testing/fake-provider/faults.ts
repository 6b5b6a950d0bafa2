import { isObject } from '@tandem/agents-core';
import type { FakeMessage, FakePrompt, FakeTool } from './types.ts';

/** How one service words each fault that all of them refuse. */
export interface Wordings {
  unansweredCall(id: string): string;
  strayResult(id: string): string;
  duplicateId(id: string): string;
  blankText: string;
  illegalName(index: number): string;
  /** Returns nothing if the service takes such a schema. */
  schema(tool: FakeTool, index: number): string | undefined;
}

export function findFault({ messages, tools }: FakePrompt, wordings: Wordings): string | undefined {
  const calls = messages.flatMap(({ toolCalls = [] }) => toolCalls);
  const duplicate = calls.find((call, index) => calls.findIndex(({ id }) => id === call.id) < index);
  if (duplicate) return wordings.duplicateId(duplicate.id);
  if (messages.some(isBlank)) return wordings.blankText;
  const illegal = [...tools, ...calls].findIndex(({ name }) => !/^[\w-]{1,64}$/.test(name));
  if (illegal >= 0) return wordings.illegalName(illegal);
  return findUnpaired(messages, wordings) ?? tools.map(wordings.schema).find(Boolean);
}

function isBlank({ role, text, toolCalls }: FakeMessage): boolean {
  return role !== 'tool' && text.trim() === '' && (text !== '' || !toolCalls?.length);
}

function findUnpaired(messages: readonly FakeMessage[], wordings: Wordings): string | undefined {
  let open: string[] = [];
  for (const { role, toolCallId = '', toolCalls = [] } of messages) {
    if (role === 'tool') {
      if (!open.includes(toolCallId)) return wordings.strayResult(toolCallId);
      open = open.filter((id) => id !== toolCallId);
    } else if (open.length > 0) break;
    else open = toolCalls.map(({ id }) => id);
  }
  return open[0] === undefined ? undefined : wordings.unansweredCall(open[0]);
}

export function hasRootCombinator({ inputSchema }: FakeTool): boolean {
  return ['anyOf', 'oneOf', 'allOf'].some((keyword) => keyword in inputSchema);
}

export function someNode(value: unknown, test: (node: Record<string, unknown>) => boolean): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return (isObject(value) && test(value)) || Object.values(value).some((child) => someNode(child, test));
}

export function hasArrayWithoutItems({ inputSchema }: FakeTool): boolean {
  return someNode(inputSchema, ({ type, items }) => type === 'array' && items === undefined);
}
