import { type AgentScope, PlatformError } from '@tandem/agents-core';
import {
  getLiveVersion,
  getVersionDefinition,
  isDraftHash,
  MAIN,
  openDraft,
  resolveRef,
} from '@tandem/agents-core/manage';
import { LRUCache } from 'lru-cache';
import { defaultModels } from '../models/default-models.ts';
import type { RuntimeOptions } from '../services.ts';
import { type CompiledAgent, compileAgent } from './compile-agent.ts';

export interface AgentLoader {
  /** Resolves the ref every time, so that a push to any process takes effect on the next turn. */
  live(scope: AgentScope, ref?: string): Promise<CompiledAgent>;
  atVersion(scope: AgentScope, versionHash: string): Promise<CompiledAgent>;
}

const CACHED_AGENTS = 200;

export function createAgentLoader({ stores, env, limits }: RuntimeOptions): AgentLoader {
  const cache = new LRUCache<string, CompiledAgent>({ max: CACHED_AGENTS });
  const defaults = { models: defaultModels(env), stepCount: limits.stepsPerGeneration };

  async function atVersion(scopes: AgentScope, versionHash: string): Promise<CompiledAgent> {
    if (isDraftHash(versionHash)) {
      // Never cached: nothing else checks that the draft is this project's, or notes that it is in use.
      const project = await openDraft(stores.manage)({ scopes, hash: versionHash });
      return compileAgent({ project, versionHash, agentId: scopes.agentId, defaults });
    }
    const key = `${versionHash}/${scopes.agentId}`;
    const cached = cache.get(key);
    if (cached) return cached;

    const project = await getVersionDefinition(stores.manage)({ scopes, hash: versionHash });
    if (!project) throw missingProject(scopes);
    const agent = compileAgent({ project, versionHash, agentId: scopes.agentId, defaults });
    cache.set(key, agent);
    return agent;
  }

  async function live(scopes: AgentScope, ref = MAIN): Promise<CompiledAgent> {
    if (isDraftHash(ref)) return atVersion(scopes, ref);
    const version = await (ref === MAIN
      ? getLiveVersion(stores.manage)({ scopes })
      : resolveRef(stores.manage)({ scopes, ref }));
    if (!version) throw missingProject(scopes);
    return atVersion(scopes, version.hash);
  }

  return { live, atVersion };
}

function missingProject({ projectId }: AgentScope): PlatformError {
  return new PlatformError('not_found', `There is no project "${projectId}". Push it first.`);
}
