import type { Change } from '@tandem/agents-core/sync';
import type { ReactNode } from 'react';
import { Badge } from '../../ui/badge.tsx';
import { Difference } from './difference.tsx';
import { inPlainWords } from './wording.ts';

export type DescribedChange = Change & { description: string };

export function ChangeList({ changes, empty }: { changes: DescribedChange[]; empty: string }): ReactNode {
  if (changes.length === 0) return <p className="rounded-lg border border-dashed p-4 text-muted">{empty}</p>;
  return (
    <ul aria-label="Changes" className="space-y-3">
      {changes.map((change) => (
        <li key={JSON.stringify(change.path)} className="overflow-hidden rounded-lg border">
          <div className="flex items-start gap-2 border-b bg-subtle px-3 py-2">
            {change.before === undefined ? (
              <Badge tone="success">Added</Badge>
            ) : change.after === undefined ? (
              <Badge tone="danger">Removed</Badge>
            ) : (
              <Badge tone="accent">Changed</Badge>
            )}
            <p className="wrap-anywhere font-medium first-letter:uppercase">
              {inPlainWords(change.description).replace(/^the /, '')}
            </p>
          </div>
          <Difference path={change.path} before={change.before} after={change.after} />
        </li>
      ))}
    </ul>
  );
}
