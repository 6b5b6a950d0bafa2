// A definition cannot say that an agent has an MCP server which no sub-agent uses. So that a line can be
// drawn to one that was just added or disconnected, it stays on the canvas until the tab is reloaded.
import { useSyncExternalStore } from 'react';
import { useProject } from '../../data/project.ts';

const NONE: string[] = [];
const idsByAgent = new Map<string, string[]>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useLooseServers(agentId: string): string[] {
  const key = useProject().href('agent', agentId);
  return useSyncExternalStore(subscribe, () => idsByAgent.get(key) ?? NONE);
}

export function useSetLoose(agentId: string): (serverId: string, stays: boolean) => void {
  const key = useProject().href('agent', agentId);
  return (serverId, stays) => {
    const others = (idsByAgent.get(key) ?? NONE).filter((id) => id !== serverId);
    idsByAgent.set(key, stays ? [...others, serverId] : others);
    for (const listener of listeners) listener();
  };
}
