import { type UseQueryResult, useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, type Item } from '../../../data/api.ts';
import { useProject } from '../../../data/project.ts';
import { toast } from '../../../ui/toast.tsx';
import type { Graph } from '../graph/graph.ts';
import { type Positions, placeMissing } from '../graph/layout.ts';

type Layout = Item<{ positions: Positions }>;

const layoutPath = (projectPath: string, agentId: string): string =>
  `${projectPath}/agents/${encodeURIComponent(agentId)}/layout`;

export function useStoredPositions(agentId: string): UseQueryResult<Positions> {
  const { path } = useProject();
  return useQuery({
    queryKey: [path, 'layout', agentId],
    queryFn: async () => (await api.get<Layout>(layoutPath(path, agentId))).data.positions,
    gcTime: 0,
  });
}

interface Placement {
  /** Has every node of the graph. */
  positions: Positions;
  /** Shows nodes on their way, without storing. */
  slide(moved: Positions): void;
  move(moved: Positions): void;
}

/** Positions are stored as soon as they change, apart from the definition, so they never reach the code. */
export function usePositions(agentId: string, graph: Graph, stored: Positions): Placement {
  const { path } = useProject();
  const [shown, setShown] = useState(stored);
  const [lastStored, setLastStored] = useState(stored);
  const [sent, setSent] = useState<Positions>({});

  const storedSince = Object.entries(stored).filter(([key, point]) => point !== lastStored[key]);
  const merged = storedSince.length > 0 ? { ...shown, ...Object.fromEntries(storedSince) } : shown;
  const positions = placeMissing(graph, merged);
  if (stored !== lastStored) setLastStored(stored);
  if (positions !== shown) setShown(positions);

  const { mutate } = useMutation({
    scope: { id: layoutPath(path, agentId) },
    mutationFn: (changed: Positions) => api.patch<Layout>(layoutPath(path, agentId), { positions: changed }),
    onSuccess: (_reply, changed) => setSent((before) => ({ ...before, ...changed })),
    onError: ({ message }) =>
      toast.error('The new positions were not stored.', { id: 'layout', description: message }),
  });

  const slide = (moved: Positions): void => setShown((before) => ({ ...before, ...moved }));
  return {
    positions,
    slide,
    move(moved) {
      slide(moved);
      // Nodes that were placed automatically are stored too, or a reload would place them anew around this one.
      const unstored = Object.entries(positions).filter(
        ([key, point]) => point !== (sent[key] ?? stored[key]),
      );
      mutate({ ...Object.fromEntries(unstored), ...moved });
    },
  };
}
