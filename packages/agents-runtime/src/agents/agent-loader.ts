import { type AgentScope, PlatformError } from '@tandem/agents-core';
import { getLiveVersion, getVersionDefinition } from '@tandem/agents-core/manage';
import { LRUCache } from 'lru-cache';
import { defaultModels } from '../models/default-models.ts';
import type { RuntimeOptions } from '../services.ts';
import { type CompiledAgent, compileAgent } from './compile-agent.ts';

export type AgentLoader = (scope: AgentScope) => Promise<CompiledAgent>;

const CACHED_AGENTS = 200;

/** Asks for the live version on every turn, so that a push to any process takes effect on the next one. */
export function createAgentLoader({ stores, env, limits }: RuntimeOptions): AgentLoader {
  const cache = new LRUCache<string, CompiledAgent>({ max: CACHED_AGENTS });
  const defaults = { models: defaultModels(env), stepCount: limits.stepsPerGeneration };

  return async ({ agentId, ...scopes }) => {
    const missing = (): PlatformError =>
      new PlatformError('not_found', `There is no project "${scopes.projectId}". Push it first.`);

    const version = await getLiveVersion(stores.manage)({ scopes });
    if (!version) throw missing();
    const key = `${version.hash}/${agentId}`;
    const cached = cache.get(key);
    if (cached) return cached;

    const project = await getVersionDefinition(stores.manage)({ scopes, hash: version.hash });
    if (!project) throw missing();
    const agent = compileAgent({ project, versionHash: version.hash, agentId, defaults });
    cache.set(key, agent);
    return agent;
  };
}
