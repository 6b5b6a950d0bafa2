import type { ReactNode } from 'react';
import { useWaitingCalls } from '../data/approvals.ts';
import { Badge } from '../ui/badge.tsx';

export function WaitingCount(): ReactNode {
  const total = useWaitingCalls(1).data?.pagination.total;
  if (!total) return null;
  return (
    <Badge tone="warning" className="ml-auto tabular-nums">
      {total}
      <span className="sr-only"> waiting</span>
    </Badge>
  );
}
