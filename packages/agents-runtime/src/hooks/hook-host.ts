import { getArtifact, listArtifacts, saveArtifact } from '@tandem/agents-core/runtime';
import type { Caller, Run } from '../run/run.ts';
import { readCredential } from '../tools/credentials.ts';
import { type ArtifactShelf, HookArtifacts } from './hook-artifacts.ts';
import { createHookMcp, type HookMcp } from './hook-mcp.ts';

/** What the server does for a hook that asks. */
export interface HookHost {
  artifacts: HookArtifacts;
  mcp: HookMcp;
  credentials: { get(id: string): string };
}

const hosts = new WeakMap<Run, HookHost>();

/** All hooks of a run share one host, so that their writes to artifacts take turns. */
export function createHookHost(run: Run): HookHost {
  const host = hosts.get(run) ?? hostFor(run, storedShelf(run));
  hosts.set(run, host);
  return host;
}

export function hostFor(caller: Caller, shelf: ArtifactShelf): HookHost {
  const { secrets, services } = caller;
  return {
    artifacts: new HookArtifacts(shelf, secrets, services.limits),
    mcp: createHookMcp(caller),
    credentials: { get: (id) => readCredential(caller, id) },
  };
}

function storedShelf(run: Run): ArtifactShelf {
  const { scope: scopes, services } = run;
  const store = services.stores.runtime;
  return {
    list: async () => (await listArtifacts(store)({ scopes })).filter(({ source }) => source === 'hook'),
    read: async (artifactId) => (await getArtifact(store)({ scopes, artifactId }))?.content,
    async save(artifact, append) {
      const saved = await saveArtifact(store)({ scopes, artifact: { ...artifact, source: 'hook' }, append });
      run.hasArtifacts = true;
      return saved;
    },
  };
}
