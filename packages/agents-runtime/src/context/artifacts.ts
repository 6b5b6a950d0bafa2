import type { JsonObject } from '@tandem/agents-core';
import {
  type Artifact,
  getArtifact,
  type Media,
  saveArtifact,
  type ToolCallPart,
  type ToolOutput,
} from '@tandem/agents-core/runtime';
import type { Run } from '../run/run.ts';
import { asText } from './tokens.ts';

type Origin = Pick<ToolCallPart, 'toolCallId' | 'toolName'>;

/** Returns the artifact's id. It follows from the call's, so storing a result twice leaves one artifact. */
export function storeValue(
  run: Run,
  origin: Origin,
  value: ToolOutput['value'],
  metadata: JsonObject = {},
): Promise<string> {
  const mimeType = typeof value === 'string' ? 'text/plain' : 'application/json';
  return store(run, origin, {
    id: `result:${origin.toolCallId}`,
    mimeType,
    content: asText(value),
    metadata,
  });
}

export function storeMedia(run: Run, origin: Origin, media: Media, index: number): Promise<string> {
  return store(run, origin, {
    id: `media:${origin.toolCallId}:${index}`,
    mimeType: media.mediaType,
    content: media.base64,
    metadata: {},
  });
}

export function mediaOf({ id, mimeType, content }: Artifact): Media | undefined {
  return id.startsWith('media:') ? { mediaType: mimeType, base64: content } : undefined;
}

export function loadArtifact({ services, scope }: Run, artifactId: string): Promise<Artifact | undefined> {
  return getArtifact(services.stores.runtime)({ scopes: scope, artifactId });
}

async function store(
  run: Run,
  { toolCallId, toolName }: Origin,
  { metadata, ...artifact }: { id: string; mimeType: string; content: string; metadata: JsonObject },
): Promise<string> {
  await saveArtifact(run.services.stores.runtime)({
    scopes: run.scope,
    artifact: { ...artifact, source: 'tool', metadata: { toolCallId, toolName, ...metadata } },
  });
  run.hasArtifacts = true;
  return artifact.id;
}
