import type { Message, ToolResultPart } from '@tandem/agents-core/runtime';
import type { Run } from '../run/run.ts';
import { loadArtifact, mediaOf } from './artifacts.ts';

/** Puts back the media of this run's results that is stored outside the log. Later turns only learn its id. */
export async function withStoredMedia(run: Run, messages: Message[]): Promise<Message[]> {
  const stored = new Map(
    run.log.events.flatMap((event) =>
      event.type === 'tool-result' && event.storedMedia ? [[event.toolCallId, event.storedMedia]] : [],
    ),
  );
  if (stored.size === 0) return messages;

  async function restore(part: ToolResultPart): Promise<ToolResultPart> {
    const references = stored.get(part.toolCallId);
    if (!references) return part;
    const artifacts = await Promise.all(references.map(({ artifactId }) => loadArtifact(run, artifactId)));
    return { ...part, media: artifacts.flatMap((artifact) => (artifact && mediaOf(artifact)) ?? []) };
  }
  return Promise.all(
    messages.map(async (message) =>
      message.role === 'tool'
        ? { ...message, parts: await Promise.all(message.parts.map(restore)) }
        : message,
    ),
  );
}
