import type { AgentDefinition, ProjectScope } from '@tandem/agents-core';
import type { Store } from '@tandem/agents-core/db';
import { getLiveVersion, getVersionDefinition } from '@tandem/agents-core/manage';
import { LRUCache } from 'lru-cache';

export type AgentNames = Record<string, Pick<AgentDefinition, 'name'>>;

/** By version hash, under which a definition never changes. */
const known = new LRUCache<string, AgentNames>({ max: 500 });

/** The agents on `main`, or nothing if there is no such project. */
export async function liveAgents(db: Store, scopes: ProjectScope): Promise<AgentNames | undefined> {
  const live = await getLiveVersion(db)({ scopes });
  if (!live) return undefined;
  const key = `${scopes.tenantId}/${scopes.projectId}/${live.hash}`;
  if (!known.has(key)) {
    const project = await getVersionDefinition(db)({ scopes, hash: live.hash });
    if (!project) return undefined;
    const names = Object.entries(project.agents ?? {}).map(([id, { name }]) => [id, { name }]);
    known.set(key, Object.fromEntries(names));
  }
  return known.get(key);
}
