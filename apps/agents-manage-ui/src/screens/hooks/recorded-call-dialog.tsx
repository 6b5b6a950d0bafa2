import type { Hook } from '@tandem/agents-core/definition';
import { MessagesSquare } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../../ui/badge.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { List } from '../../ui/list.tsx';
import { RelativeTime } from '../../ui/relative-time.tsx';
import { textOf } from '../../ui/schema-form.tsx';
import { EmptyState, Loaded } from '../../ui/states.tsx';
import { type RecordedCall, useRecentCalls } from './recorded-calls.ts';
import { occursAt } from './sample.ts';

const MOST_SHOWN = 50;

export function RecordedCallDialog({
  hook,
  onPick,
  onClose,
}: {
  hook: Hook;
  onPick(call: RecordedCall): void;
  onClose(): void;
}): ReactNode {
  const recent = useRecentCalls(hook.agentId);

  function list(all: RecordedCall[]): ReactNode {
    const calls = all.filter(({ name }) => occursAt(hook.hookPoint, name)).slice(0, MOST_SHOWN);
    if (calls.length === 0)
      return (
        <EmptyState
          icon={MessagesSquare}
          title="No calls to pick from"
          description="Chat with an agent until it makes one, or fill in a sample by hand."
        />
      );
    return (
      <List>
        {calls.map((call, index) => (
          <li key={index}>
            <button
              type="button"
              onClick={() => onPick(call)}
              className="-outline-offset-2 block w-full space-y-0.5 px-3 py-2 text-left hover:bg-subtle"
            >
              <span className="flex items-center gap-2">
                <span className="truncate font-medium font-mono text-xs">{call.name}</span>
                {call.isError && <Badge tone="danger">Failed</Badge>}
                <span className="ml-auto shrink-0 text-muted text-xs">
                  <RelativeTime value={new Date(call.at).toISOString()} />
                </span>
              </span>
              <span className="block truncate text-muted text-xs">
                {Object.entries(call.args)
                  .map(([name, value]) => `${name}: ${textOf(value)}`)
                  .join(' · ') || 'No inputs'}
              </span>
            </button>
          </li>
        ))}
      </List>
    );
  }

  return (
    <Dialog
      open
      onOpenChange={onClose}
      title="Pick a recorded call"
      description="From the latest conversations. The tool itself is not run again."
    >
      <Loaded query={recent}>{list}</Loaded>
    </Dialog>
  );
}
