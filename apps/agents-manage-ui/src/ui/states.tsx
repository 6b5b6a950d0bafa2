import type { UseQueryResult } from '@tanstack/react-query';
import { CircleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconTile, type Tone } from './badge.tsx';
import { Button } from './button.tsx';
import { cn } from './cn.ts';

interface EmptyStateProps {
  icon: LucideIcon;
  tone?: Tone;
  title: string;
  description?: ReactNode;
  action?: ReactNode;
  className?: string;
}

export function EmptyState({
  icon,
  tone = 'accent',
  title,
  description,
  action,
  className,
}: EmptyStateProps): ReactNode {
  return (
    <div
      className={cn(
        'flex flex-col items-center rounded-xl border border-line-strong border-dashed px-6 py-14 text-center',
        className,
      )}
    >
      <IconTile icon={icon} tone={tone} className="size-11 rounded-xl *:size-5" />
      <h2 className="mt-4 font-semibold text-base">{title}</h2>
      {description && <p className="wrap-anywhere mt-1 max-w-sm text-muted">{description}</p>}
      {action && <div className="mt-5 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}

export function Skeleton({ className }: { className?: string }): ReactNode {
  return <div className={cn('h-4 animate-pulse rounded-md bg-hover', className)} />;
}

export function LoadingState(): ReactNode {
  return (
    <div role="status" aria-label="Loading" aria-busy className="space-y-3">
      <Skeleton className="h-12" />
      <Skeleton className="h-12 bg-hover/70" />
      <Skeleton className="h-12 bg-hover/40" />
    </div>
  );
}

export function ErrorState({
  error,
  title = 'This could not be loaded',
  onRetry,
}: {
  error: Error;
  title?: string;
  onRetry?(): void;
}): ReactNode {
  return (
    <div role="alert">
      <EmptyState
        icon={CircleAlert}
        tone="danger"
        title={title}
        description={error.message}
        action={onRetry && <Button onClick={onRetry}>Try again</Button>}
      />
    </div>
  );
}

/** Shows a query's loading or error state until there is data. */
export function Loaded<Data>({
  query,
  children,
}: {
  query: UseQueryResult<Data>;
  children(data: Data): ReactNode;
}): ReactNode {
  if (query.data !== undefined) return children(query.data);
  return query.error ? <ErrorState error={query.error} onRetry={() => query.refetch()} /> : <LoadingState />;
}
