import type { ProjectDefinition } from '@tandem/agents-core';

/** A project's `credentialReferences`, with one credential whose secret is in the environment variable `key`. */
export function credentialIn(id: string, key: string): ProjectDefinition['credentialReferences'] {
  return {
    [id]: { id, name: id, type: 'memory', credentialStoreId: 'memory-default', retrievalParams: { key } },
  };
}
