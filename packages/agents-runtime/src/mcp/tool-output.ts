import { isDeepStrictEqual } from 'node:util';
import { type Json, jsonSchema } from '@tandem/agents-core';
import type { Media, ToolOutput } from '@tandem/agents-core/runtime';
import { z } from 'zod';
import { McpFailure } from './failure.ts';

const mimeType = z.string().default('application/octet-stream');

const blockSchema = z.union([
  z.object({ type: z.literal('text'), text: z.string() }),
  z
    .object({ type: z.enum(['image', 'audio']), data: z.string(), mimeType })
    .transform(({ data, mimeType }) => ({ media: { mediaType: mimeType, base64: data } })),
  z
    .object({ resource: z.object({ uri: z.string(), text: z.string() }) })
    .transform(({ resource }) => ({ text: `Resource ${resource.uri}:\n${resource.text}` })),
  z
    .object({ resource: z.object({ uri: z.string(), blob: z.string(), mimeType }) })
    .transform(({ resource }) => ({
      text: `Resource ${resource.uri} (${resource.mimeType})`,
      media: { mediaType: resource.mimeType, base64: resource.blob },
    })),
  // Links to resources, and kinds of content newer than this code, stay as they came.
  z.unknown().transform((block) => ({ text: JSON.stringify(block) })),
]);

const resultSchema = z.object({
  content: z.array(blockSchema).nullish(),
  structuredContent: jsonSchema.optional(),
  isError: z.boolean().nullish(),
});

/** Servers are asked to repeat structured content as text, for older clients. */
function repeats(text: string, structured: Json): boolean {
  try {
    return isDeepStrictEqual(JSON.parse(text), structured);
  } catch {
    return false;
  }
}

function combine(texts: string[], structuredContent: Json | undefined): Json {
  if (structuredContent === undefined || structuredContent === null) return texts.join('\n');
  const text = texts.filter((candidate) => !repeats(candidate, structuredContent)).join('\n');
  return text ? { text, structuredContent } : structuredContent;
}

/** The value is the text, the structured content, or `{ text, structuredContent }` when they differ. */
export function toToolOutput(result: unknown): ToolOutput {
  const parsed = resultSchema.safeParse(result);
  if (!parsed.success) throw new McpFailure('refused', 'sent a malformed tool result.');
  const blocks: { text?: string; media?: Media }[] = parsed.data.content ?? [];
  const texts = blocks.flatMap((block) => block.text ?? []);
  const media = blocks.flatMap((block) => block.media ?? []);
  return {
    value: combine(texts, parsed.data.structuredContent),
    ...(media.length > 0 && { media }),
    ...(parsed.data.isError && { isError: true }),
  };
}
