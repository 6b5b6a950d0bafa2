import type { Json } from '@tandem/agents-core';
import type { Media, ToolCallPart, ToolOutput, ToolResult } from '@tandem/agents-core/runtime';
import type { Position, Run } from '../run/run.ts';
import { READ_ARTIFACT } from '../tools/tool.ts';
import { storeMedia, storeValue } from './artifacts.ts';
import { describeStructure, parsedIfJson } from './structure.ts';
import { asText, shorten, tokensOfOutput } from './tokens.ts';

const SHARE_OF_WINDOW = 0.3;
const LARGEST_MEDIA_IN_LOG = 32 * 1024;
const STRUCTURE_TOKENS = 500;
const ARGUMENT_TOKENS = 100;

type Loggable = Pick<ToolResult, 'output' | 'oversized' | 'storedMedia'>;

/** In tokens, for the model that wrote the thread's last step, which may be a fallback. */
export function largestResult({
  run,
  thread,
  subAgent,
}: Pick<Position, 'run' | 'thread' | 'subAgent'>): number {
  const step = run.log.events.findLast((event) => event.type === 'model-step' && event.thread === thread.id);
  const model = step?.type === 'model-step' ? step.model : undefined;
  return Math.floor(run.services.windows.of(subAgent.models.base, model) * SHARE_OF_WINDOW);
}

/** Moves into artifacts what is too large for a prompt or for the log, and returns what the log gets. */
export async function setAsideIfLarge(
  position: Position,
  call: ToolCallPart,
  output: ToolOutput,
): Promise<Loggable> {
  const { run } = position;
  const { media = [], ...rest } = output;
  const tokens = tokensOfOutput(output);
  const limit = largestResult(position);

  if (tokens <= limit || call.toolName === READ_ARTIFACT) {
    const mediaSize = media.reduce((sum, { base64 }) => sum + base64.length, 0);
    if (mediaSize <= LARGEST_MEDIA_IN_LOG) return { output };
    return { output: rest, storedMedia: await storeAllMedia(run, call, media) };
  }

  const artifactId = await storeValue(run, call, output.value, { isOversized: true });
  const mediaIds = (await storeAllMedia(run, call, media)).map((stored) => stored.artifactId);
  const value: Json = {
    status: 'oversized',
    toolCallId: call.toolCallId,
    toolName: call.toolName,
    warning: 'The result is too large to show. It is stored whole as an artifact.',
    reason: `It has about ${tokens} tokens, and a result may have ${limit}.`,
    recommendation: `Call ${READ_ARTIFACT} for the part that you need. Do not repeat the call.`,
    artifactId,
    toolInfo: {
      toolName: call.toolName,
      toolArgs: boundedArguments(call),
      structureInfo: describeStructure(parsedIfJson(output.value), Math.min(STRUCTURE_TOKENS, limit / 3)),
      ...(mediaIds.length > 0 && { mediaArtifacts: `${mediaIds[0]} to ${mediaIds.at(-1)}` }),
    },
  };
  return { output: { ...rest, value }, oversized: { artifactId, tokens } };
}

function boundedArguments({ input }: ToolCallPart): Json {
  const text = asText(input);
  const short = shorten(text, ARGUMENT_TOKENS);
  return short === text ? input : short;
}

function storeAllMedia(
  run: Run,
  call: ToolCallPart,
  media: readonly Media[],
): Promise<NonNullable<ToolResult['storedMedia']>> {
  return Promise.all(
    media.map(async (item, index) => ({
      artifactId: await storeMedia(run, call, item, index),
      mediaType: item.mediaType,
    })),
  );
}
