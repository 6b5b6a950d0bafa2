import { useMutation } from '@tanstack/react-query';
import { Check, MessagesSquare, ShieldQuestion } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, type Item } from '../../data/api.ts';
import type { WaitingCall } from '../../data/approvals.ts';
import { useProject } from '../../data/project.ts';
import { queryClient } from '../../data/query-client.ts';
import { Link } from '../../routing/link.tsx';
import { Badge, IconTile } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Textarea } from '../../ui/input.tsx';
import { RelativeTime } from '../../ui/relative-time.tsx';
import { toast } from '../../ui/toast.tsx';
import { useNames } from '../messages/names.ts';
import { Value } from '../messages/value.tsx';

export function WaitingCard({ call }: { call: WaitingCall }): ReactNode {
  const { toolName, toolCallId, conversationId, expiresAt } = call;
  const { path, href } = useProject();
  const names = useNames(call.agentId);
  /** Undefined until "Deny" is pressed. */
  const [reason, setReason] = useState<string>();
  const decision = useMutation({
    mutationFn: (body: { approved: boolean; reason?: string }) =>
      api.post<Item<{ approved: boolean; alreadyProcessed: boolean }>>(`${path}/approvals/decisions`, {
        conversationId,
        toolCallId,
        ...body,
      }),
    onSuccess({ data: { approved, alreadyProcessed } }) {
      const outcome = approved ? 'approved' : 'denied';
      if (alreadyProcessed) toast.error(`This call was already ${outcome}. The first decision stands.`);
      else toast.success(`You ${outcome} ${toolName}.`);
    },
    onSettled: () => queryClient.invalidateQueries({ queryKey: [path, 'approvals'] }),
  });

  return (
    <li className="rounded-xl border bg-surface shadow-xs">
      <div className="space-y-3 p-4">
        <div className="flex items-center gap-3">
          <IconTile icon={ShieldQuestion} tone="warning" />
          <div className="min-w-0 flex-1">
            <h2 className="wrap-anywhere font-medium">
              {names.agent} wants to run <span className="font-mono">{toolName}</span>
            </h2>
            <p className="text-muted text-xs">
              Asked <RelativeTime value={call.createdAt} />
              {expiresAt && (
                <>
                  {' · Expires at '}
                  {new Date(expiresAt).toLocaleTimeString([], { timeStyle: 'short' })}
                </>
              )}
            </p>
          </div>
          {call.isDraft && <Badge>Unsaved edits</Badge>}
        </div>
        {call.reason && <p className="wrap-anywhere">{call.reason}</p>}
        <Value label="Inputs" value={call.args} />
      </div>
      <div className="flex items-center gap-2 border-t px-4 py-3">
        <Link
          href={href('conversation', conversationId)}
          className="mr-auto flex min-w-0 items-center gap-1.5 text-muted hover:text-ink hover:underline"
        >
          <MessagesSquare />
          <span className="truncate">{call.conversationTitle.trim() || 'Open conversation'}</span>
        </Link>
        <Button disabled={decision.isPending} onClick={() => setReason('')}>
          Deny
        </Button>
        <Button
          variant="primary"
          icon={Check}
          disabled={decision.isPending}
          onClick={() => decision.mutate({ approved: true })}
        >
          Approve
        </Button>
      </div>
      <Dialog
        open={reason !== undefined}
        onOpenChange={() => setReason(undefined)}
        title={`Deny ${toolName}?`}
        description="The tool does not run, and the agent carries on without it."
        onSubmit={() => decision.mutate({ approved: false, reason: reason?.trim() || undefined })}
        footer={
          <>
            <Button onClick={() => setReason(undefined)}>Cancel</Button>
            <Button type="submit" variant="danger" loading={decision.isPending}>
              Deny call
            </Button>
          </>
        }
      >
        <Field label="Reason" optional help="The agent reads this, and may pass it on to the user.">
          <Textarea
            maxLength={10_000}
            value={reason ?? ''}
            onChange={({ target }) => setReason(target.value)}
          />
        </Field>
      </Dialog>
    </li>
  );
}
