import { isObject, type Json } from '@tandem/agents-core';
import type { AssistantPart, Message, ToolCallPart, ToolResultPart } from '@tandem/agents-core/runtime';
import { newCallId } from '../call-ids.ts';
import type { ModelReply, ModelRequest, ToolSpec } from '../model-client.ts';
import { pause } from '../retry.ts';
import { fillArguments } from './fill-arguments.ts';
import { meaningfulWords } from './words.ts';

const WORD_PAUSE_MS = 5;
const LONGEST_QUOTE = 1000;
/** Only the start of a message is searched for words and arguments. */
const LONGEST_MESSAGE = 4000;

interface Turn {
  /** Counts the user's messages, from 1. */
  number: number;
  message: string;
  results: ToolResultPart[];
}

/** A scripted stand-in for a model: it calls the tools that the user's words point at, then reports. */
export async function askMock(model: string, request: ModelRequest): Promise<ModelReply> {
  const turn = currentTurn(request.messages);
  const calls = chooseTools(request.tools, turn).map((tool) => toCall(tool, turn.message));
  const parts: AssistantPart[] =
    calls.length > 0 ? calls : [{ type: 'text', text: await answer(model, request, turn) }];
  return {
    model,
    parts,
    finishReason: calls.length > 0 ? 'tool-calls' : 'stop',
    usage: {
      inputTokens: estimateTokens([request.instructions, request.messages]),
      outputTokens: estimateTokens(parts),
    },
  };
}

function currentTurn(messages: readonly Message[]): Turn {
  const questions = messages.filter((message) => message.role === 'user');
  const sinceQuestion = messages.slice(messages.findLastIndex(({ role }) => role === 'user') + 1);
  return {
    number: questions.length,
    message: (questions.at(-1)?.parts ?? [])
      .map(({ text }) => text)
      .join('\n')
      .slice(0, LONGEST_MESSAGE),
    results: sinceQuestion.flatMap((message) => (message.role === 'tool' ? message.parts : [])),
  };
}

function isTransfer(toolName: string): boolean {
  return toolName.startsWith('transfer_to_');
}

/** Matching tools are called together. A transfer comes after them, alone, and once in a turn at most. */
function chooseTools(tools: readonly ToolSpec[], { message, results }: Turn): ToolSpec[] {
  const asked = meaningfulWords(message);
  const called = results.map(({ toolName }) => toolName);
  const matches = tools
    .filter(({ name }) => !called.includes(name))
    .map((tool) => {
      const words = meaningfulWords(`${tool.name} ${tool.description ?? ''}`);
      return { tool, shared: [...words].filter((word) => asked.has(word)).length };
    })
    .filter(({ shared }) => shared > 0);

  const work = matches.filter(({ tool }) => !isTransfer(tool.name));
  if (work.length > 0 || called.some(isTransfer)) return work.map(({ tool }) => tool);
  return matches
    .sort((left, right) => right.shared - left.shared)
    .slice(0, 1)
    .map(({ tool }) => tool);
}

function toCall({ name, inputSchema }: ToolSpec, message: string): ToolCallPart {
  return {
    type: 'tool-call',
    toolCallId: newCallId(),
    toolName: name,
    input: fillArguments(inputSchema, message),
  };
}

async function answer(
  model: string,
  { instructions, onText, signal }: ModelRequest,
  turn: Turn,
): Promise<string> {
  const firstLine = instructions.trim().split(/\r?\n/, 1)[0];
  const text = [
    `I am ${model}, a scripted mock model. This is message ${turn.number} of our conversation.`,
    firstLine ? `My instructions begin: "${shorten(firstLine)}"` : 'I have no instructions.',
    ...(turn.results.length > 0
      ? turn.results.map(describeResult)
      : [`You said: "${shorten(turn.message)}"`]),
  ].join('\n');
  if (!onText) return text;
  for (const word of text.match(/\S+\s*/g) ?? []) {
    onText(word);
    await pause(WORD_PAUSE_MS, signal);
  }
  return text;
}

function describeResult({ toolName, value, isError }: ToolResultPart): string {
  if (isTransfer(toolName) && !isError) return `The conversation was handed to me with ${toolName}.`;
  // A delegate's answer has several lines; indented, they read as its own.
  return `${toolName} ${isError ? 'failed' : 'returned'}: ${shorten(render(value)).replaceAll('\n', '\n  ')}`;
}

/** Text is shown as text, also when it is all that an object holds. */
function render(value: Json): string {
  const [only, ...others] = isObject(value) ? Object.values(value) : [value];
  return typeof only === 'string' && others.length === 0 ? only : JSON.stringify(value);
}

function shorten(text: string): string {
  return text.length > LONGEST_QUOTE
    ? `${text.slice(0, LONGEST_QUOTE).replace(/[\ud800-\udbff]$/, '')}…`
    : text;
}

function estimateTokens(value: unknown): number {
  return Math.ceil(JSON.stringify(value).length / 4);
}
