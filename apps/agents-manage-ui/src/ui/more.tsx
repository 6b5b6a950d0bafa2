import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';

/** Folds away what most people never need. */
export function More({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <details className="group">
      <summary className="flex w-fit cursor-pointer list-none items-center gap-1 rounded font-medium text-muted hover:text-ink">
        <ChevronRight className="transition-transform group-open:rotate-90" />
        {label}
      </summary>
      <div className="space-y-4 pt-4">{children}</div>
    </details>
  );
}
