import type {
  LanguageModelV4StreamPart,
  LanguageModelV4Usage,
  SharedV4ProviderMetadata,
  SharedV4Warning,
} from '@ai-sdk/provider';
import { isObject, type JsonObject, messageOf } from '@tandem/agents-core';
import type {
  AssistantPart,
  FinishReason,
  ReasoningPart,
  TextPart,
  ToolCallPart,
  Usage,
} from '@tandem/agents-core/runtime';
import { newCallId } from './call-ids.ts';
import { costOf } from './cost.ts';
import { CutOffError } from './errors/classify-error.ts';
import type { ModelReply, ModelRequest } from './model-client.ts';
import type { Target } from './targets.ts';

type Block = TextPart | ReasoningPart;
type Finish = Extract<LanguageModelV4StreamPart, { type: 'finish' }>;

const UNFINISHED_ARGUMENTS = 'The arguments were cut off before they were complete.';

/** Collects one step from a provider's stream. Throws what the stream reports, or a `CutOffError`. */
export async function readReply(
  stream: ReadableStream<LanguageModelV4StreamPart>,
  target: Target,
  { onText, onWarning }: Pick<ModelRequest, 'onText' | 'onWarning'>,
): Promise<ModelReply> {
  const draft = new Draft();
  let finish: Finish | undefined;
  const reader = stream.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    const event = next.value;
    if (event.type === 'error') throw event.error;
    if (event.type === 'finish') finish = event;
    else if (event.type === 'stream-start') {
      for (const warning of event.warnings) onWarning?.(`${target.model}: ${describeWarning(warning)}`);
    } else {
      draft.add(event);
      if (event.type === 'text-delta' && event.delta) onText?.(event.delta);
    }
  }
  if (!finish) throw new CutOffError();
  return {
    model: target.model,
    parts: draft.parts.filter((part) => part.type !== 'text' || part.text !== ''),
    finishReason: finishReasonOf(finish, target),
    usage: usageOf(finish.usage, costOf(finish, target)),
  };
}

/** The parts of a reply, in the order in which they began. */
class Draft {
  readonly parts: AssistantPart[] = [];
  readonly #blocks = {
    text: new Map<string, Block>(),
    reasoning: new Map<string, Block>(),
  };
  /** A list, because some providers give parallel calls the same id. */
  readonly #openCalls: { id: string; part: ToolCallPart }[] = [];

  add(event: LanguageModelV4StreamPart): void {
    switch (event.type) {
      case 'text-start':
      case 'text-delta':
      case 'text-end':
        this.#write('text', event);
        break;
      case 'reasoning-start':
      case 'reasoning-delta':
      case 'reasoning-end':
        this.#write('reasoning', event);
        break;
      case 'tool-input-start':
        if (!event.providerExecuted)
          this.#openCalls.push({ id: event.id, part: this.#beginCall(event.toolName) });
        break;
      case 'tool-call': {
        if (event.providerExecuted) break;
        const index = this.#openCalls.findIndex(({ id }) => id === event.toolCallId);
        const open = index < 0 ? undefined : this.#openCalls.splice(index, 1)[0];
        const part = open?.part ?? this.#beginCall(event.toolName);
        delete part.inputError;
        Object.assign(part, { toolName: event.toolName }, readArguments(event.input));
        addMetadata(part, event.providerMetadata);
      }
    }
  }

  #write(
    type: 'text' | 'reasoning',
    event: { type: string; id: string; delta?: string; providerMetadata?: SharedV4ProviderMetadata },
  ): void {
    // An id is used again for a later block once its own has ended.
    let part = event.type.endsWith('-start') ? undefined : this.#blocks[type].get(event.id);
    if (!part) {
      part = { type, text: '' } as Block;
      this.#blocks[type].set(event.id, part);
      this.parts.push(part);
    }
    part.text += event.delta ?? '';
    addMetadata(part, event.providerMetadata);
  }

  #beginCall(toolName: string): ToolCallPart {
    const part: ToolCallPart = {
      type: 'tool-call',
      toolCallId: newCallId(),
      toolName,
      input: {},
      inputError: UNFINISHED_ARGUMENTS,
    };
    this.parts.push(part);
    return part;
  }
}

function addMetadata(part: AssistantPart, metadata: SharedV4ProviderMetadata | undefined): void {
  if (!metadata) return;
  for (const [provider, values] of Object.entries(metadata)) {
    const merged = { ...part.providerMetadata?.[provider], ...values } as JsonObject;
    part.providerMetadata = { ...part.providerMetadata, [provider]: merged };
  }
}

function readArguments(text: string): Pick<ToolCallPart, 'input' | 'inputError'> {
  try {
    // Models write nothing, or null, for a tool without arguments.
    const input: unknown = JSON.parse(text.trim() || '{}') ?? {};
    if (isObject(input)) return { input: input as JsonObject };
    return { input: {}, inputError: 'The arguments must be a JSON object.' };
  } catch (error) {
    return { input: {}, inputError: `The arguments are not valid JSON: ${messageOf(error)}` };
  }
}

/** Packages report a finish even for a stream that just stopped, each in its own way. */
function finishReasonOf({ finishReason: { unified, raw } }: Finish, { provider }: Target): FinishReason {
  const isMadeUp = raw === undefined && (unified === 'other' || provider === 'openrouter');
  if (unified === 'interrupted' || isMadeUp) throw new CutOffError();
  if (unified === 'error') throw new Error(`The answer ended with ${raw ?? 'an error'}.`);
  return unified;
}

function usageOf({ inputTokens, outputTokens }: LanguageModelV4Usage, cost: number | undefined): Usage {
  const usage: Usage = { inputTokens: inputTokens.total ?? 0, outputTokens: outputTokens.total ?? 0 };
  if (inputTokens.cacheRead) usage.cacheReadTokens = inputTokens.cacheRead;
  if (inputTokens.cacheWrite) usage.cacheWriteTokens = inputTokens.cacheWrite;
  if (outputTokens.reasoning) usage.reasoningTokens = outputTokens.reasoning;
  if (cost !== undefined) usage.cost = cost;
  return usage;
}

function describeWarning(warning: SharedV4Warning): string {
  switch (warning.type) {
    case 'unsupported':
      return `${warning.feature} is not supported. ${warning.details ?? ''}`.trimEnd();
    case 'compatibility':
      return warning.details ?? `${warning.feature} was adapted.`;
    case 'deprecated':
      return `${warning.setting} is deprecated. ${warning.message}`;
    case 'other':
      return warning.message;
  }
}
