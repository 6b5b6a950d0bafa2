import { randomUUID } from 'node:crypto';
import type { JsonObject, ProjectDefinition, ProjectScope } from '@tandem/agents-core';
import type { Caller } from '../run/run.ts';
import { loadSecrets } from '../secrets/load-secrets.ts';
import type { RuntimeServices } from '../services.ts';

/** Something that an author tries outside any conversation. Nothing of it is stored. */
export interface Trial {
  scope: ProjectScope;
  /** Whose MCP servers and credentials it may use. */
  project: ProjectDefinition;
  /** Stand in for those of a chat request. */
  headers: JsonObject;
}

export async function callerFor(
  services: RuntimeServices,
  { scope, project, headers }: Trial,
): Promise<Caller> {
  return {
    scope: { ...scope, conversationId: `test-${randomUUID()}` },
    headers,
    secrets: await loadSecrets(services, scope, project, headers),
    services,
    agent: { project },
  };
}

/** Gives the milliseconds since it was made, to a tenth. */
export function stopwatch(): () => number {
  const startedAt = performance.now();
  return () => Math.round((performance.now() - startedAt) * 10) / 10;
}
