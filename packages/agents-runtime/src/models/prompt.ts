import type {
  LanguageModelV4Message,
  LanguageModelV4Prompt,
  LanguageModelV4ToolResultOutput,
} from '@ai-sdk/provider';
import type { AssistantPart, Media, Message, ToolOutput } from '@tandem/agents-core/runtime';
import { type CallIdMap, createCallIdMap } from './call-ids.ts';
import type { Dialect } from './dialect.ts';

type AssistantContent = Extract<LanguageModelV4Message, { role: 'assistant' }>['content'];

/** Anthropic's limit for one image, and the lowest among the providers. */
const LARGEST_MEDIA_BASE64 = 5 * 1024 * 1024;

/** Gemini demands a signature on a call. This is Google's documented value for one that it did not write. */
const FOREIGN_CALL_FOR_GEMINI = { google: { thoughtSignature: 'skip_thought_signature_validator' } };

/** Turns stored history, whichever models wrote it, into a prompt that `model` accepts. */
export function toPrompt(
  { instructions, messages }: { instructions: string; messages: readonly Message[] },
  model: string,
  dialect: Dialect,
): LanguageModelV4Prompt {
  const ids = createCallIdMap(dialect.family);
  const turns: LanguageModelV4Prompt = [];
  for (const message of messages) {
    if (message.role === 'user') {
      const texts = message.parts.map(({ text }) => text).filter((text) => !isBlank(text));
      if (texts.length > 0) appendUserText(turns, texts.join('\n\n'), dialect);
    } else if (message.role === 'assistant') {
      const parts = (message.model ?? model) === model ? message.parts : unsigned(message.parts, dialect);
      appendAssistant(
        turns,
        parts.flatMap((part) => toAssistantContent(part, ids)),
      );
    } else if (message.parts.length > 0) {
      const content = message.parts.map((part) => ({
        type: 'tool-result' as const,
        toolCallId: ids.forResult(part.toolCallId),
        toolName: legalName(part.toolName),
        output: toToolOutput(part, dialect),
      }));
      const last = turns.at(-1);
      if (last?.role === 'tool') last.content.push(...content);
      else turns.push({ role: 'tool', content });
    }
  }
  if (turns[0]?.role !== 'user') turns.unshift(userMessage('(The conversation begins.)'));
  // A final assistant message would be taken as the start of the answer, or refused.
  if (turns.at(-1)?.role === 'assistant') turns.push(userMessage('(Continue.)'));
  return isBlank(instructions) ? turns : [{ role: 'system', content: instructions }, ...turns];
}

function isBlank(text: string): boolean {
  return !/\S/.test(text);
}

function userMessage(text: string): LanguageModelV4Message {
  return { role: 'user', content: [{ type: 'text', text }] };
}

/** Many chat templates demand that roles alternate, and take a user's message only as one string. */
function appendUserText(turns: LanguageModelV4Prompt, text: string, { family }: Dialect): void {
  const last = turns.at(-1);
  if (last?.role === 'user' && last.content[0]?.type === 'text') {
    last.content[0].text += `\n\n${text}`;
    return;
  }
  if (last?.role === 'tool' && family === 'mistral') {
    turns.push({ role: 'assistant', content: [{ type: 'text', text: '(No answer was given.)' }] });
  }
  turns.push(userMessage(text));
}

function appendAssistant(turns: LanguageModelV4Prompt, content: AssistantContent): void {
  if (content.every(({ type }) => type === 'reasoning')) return;
  const last = turns.at(-1);
  if (last?.role === 'assistant') last.content.push(...content);
  else turns.push({ role: 'assistant', content });
}

/** Reasoning and metadata are signed by the model that wrote them, and any other may refuse them. */
function unsigned(parts: readonly AssistantPart[], { family }: Dialect): AssistantPart[] {
  return parts
    .filter(({ type }) => type !== 'reasoning')
    .map((part) => ({
      ...part,
      providerMetadata:
        family === 'gemini' && part.type === 'tool-call' ? FOREIGN_CALL_FOR_GEMINI : undefined,
    }));
}

function toAssistantContent(part: AssistantPart, ids: CallIdMap): AssistantContent {
  const providerOptions = part.providerMetadata;
  switch (part.type) {
    case 'text':
      return isBlank(part.text) ? [] : [{ type: 'text', text: part.text, providerOptions }];
    case 'reasoning':
      return [{ type: 'reasoning', text: part.text, providerOptions }];
    case 'tool-call':
      return [
        {
          type: 'tool-call',
          toolCallId: ids.forCall(part.toolCallId),
          toolName: legalName(part.toolName),
          input: part.input,
          providerOptions,
        },
      ];
  }
}

/** A model can invent a name that its own provider refuses to read back. */
function legalName(name: string): string {
  return name
    .replace(/[^\w-]/g, '_')
    .replace(/^(?![A-Za-z_])/, '_')
    .slice(0, 64);
}

function toToolOutput(
  { value, media = [], isError }: ToolOutput,
  dialect: Dialect,
): LanguageModelV4ToolResultOutput {
  if (media.length === 0 && typeof value !== 'string') {
    return { type: isError ? 'error-json' : 'json', value };
  }
  const canShow = ({ mediaType, base64 }: Media): boolean =>
    !isError && dialect.mediaTypes.includes(mediaType) && base64.length <= LARGEST_MEDIA_BASE64;
  const lines = [
    typeof value === 'string' ? value : JSON.stringify(value),
    ...media.filter((item) => !canShow(item)).map(describeMedia),
  ];
  const text = lines.filter((line) => !isBlank(line)).join('\n') || '(The tool returned no text.)';
  const files = media
    .filter(canShow)
    .map(
      ({ mediaType, base64 }) => ({ type: 'file', mediaType, data: { type: 'data', data: base64 } }) as const,
    );
  if (files.length > 0) return { type: 'content', value: [{ type: 'text', text }, ...files] };
  return { type: isError ? 'error-text' : 'text', value: text };
}

function describeMedia({ mediaType, base64 }: Media): string {
  const kilobytes = Math.ceil(Buffer.byteLength(base64, 'base64') / 1000);
  return `(The tool also returned ${mediaType}, ${kilobytes} kB, which cannot be shown to you.)`;
}
