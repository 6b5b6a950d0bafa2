import { createHash, randomUUID } from 'node:crypto';
import type { ModelFamily } from './dialect.ts';

/** 37 characters: OpenAI takes 40 at most. */
export function newCallId(): string {
  return `call_${randomUUID().replaceAll('-', '')}`;
}

export interface CallIdMap {
  forCall(id: string): string;
  forResult(id: string): string;
}

/**
 * Maps the ids of one prompt, in order, to ids that are distinct and that the model accepts. The same
 * history always maps the same way, which keeps providers' prompt caches warm.
 */
export function createCallIdMap(family: ModelFamily): CallIdMap {
  const accepted = family === 'mistral' ? /^[A-Za-z\d]{9}$/ : /^[\w-]{1,40}$/;
  const used = new Set<string>();
  const unanswered: { id: string; mapped: string }[] = [];
  return {
    forCall(id) {
      let mapped = id;
      while (!accepted.test(mapped) || used.has(mapped)) {
        mapped = createHash('sha256').update(`${used.size}:${mapped}`).digest('hex').slice(0, 9);
      }
      used.add(mapped);
      unanswered.push({ id, mapped });
      return mapped;
    },
    forResult(id) {
      const index = unanswered.findIndex((call) => call.id === id);
      return index < 0 ? id : (unanswered.splice(index, 1)[0]?.mapped ?? id);
    },
  };
}
