import type { Change } from '@tandem/agents-core/sync';
import type { ReactNode } from 'react';
import { inPlainWords } from '../../draft/wording.ts';
import { Badge, Notice } from '../../ui/badge.tsx';
import { Difference } from './difference.tsx';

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

/** For changes that are about to reach main: a key is the one thing that history cannot bring back. */
export function LostKeysNotice({ changes }: { changes: Change[] }): ReactNode {
  const removesAgent = changes.some(({ path, after }) => path[0] === 'agents' && path.length === 2 && !after);
  return (
    removesAgent && <Notice tone="warning">This removes an agent, and deletes its API keys for good.</Notice>
  );
}
