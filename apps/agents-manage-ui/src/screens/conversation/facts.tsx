import type { ReactNode } from 'react';
import { cn } from '../../ui/cn.ts';

/** Named figures side by side. Those that are undefined are left out. */
export function Facts({
  facts,
  className,
}: {
  facts: Record<string, ReactNode>;
  className?: string;
}): ReactNode {
  return (
    <dl className={cn('flex flex-wrap gap-x-7 gap-y-3 empty:hidden', className)}>
      {Object.entries(facts).map(
        ([name, value]) =>
          value !== undefined && (
            <div key={name} className="min-w-0 space-y-0.5">
              <dt className="text-muted text-xs">{name}</dt>
              <dd className="wrap-anywhere font-medium tabular-nums">{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
