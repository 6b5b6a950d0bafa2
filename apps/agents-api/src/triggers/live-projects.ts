import type { ProjectDefinition, ProjectScope } from '@tandem/agents-core';
import type { Store } from '@tandem/agents-core/db';
import { getLiveVersion, getVersionDefinition } from '@tandem/agents-core/manage';
import { LRUCache } from 'lru-cache';

export type ReadLiveProject = (scopes: ProjectScope) => Promise<ProjectDefinition | undefined>;

const CACHED_VERSIONS = 50;

/** Asks for the live version every time, so that a write on any replica takes effect at once. */
export function liveProjectReader(store: Store): ReadLiveProject {
  const versions = new LRUCache<string, ProjectDefinition>({ max: CACHED_VERSIONS });
  return async (scopes) => {
    const live = await getLiveVersion(store)({ scopes });
    if (!live) return undefined;
    const project =
      versions.get(live.hash) ?? (await getVersionDefinition(store)({ scopes, hash: live.hash }));
    versions.set(live.hash, project);
    return project;
  };
}
