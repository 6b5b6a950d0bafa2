import { Check, Wrench } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useProject } from '../../data/project.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { cn } from '../../ui/cn.ts';
import { Input } from '../../ui/input.tsx';
import { formatDuration } from './figures.ts';
import { type CallPart, toolNameOf } from './message.ts';
import { SampleLink } from './sample-link.tsx';
import { StepCard } from './step-card.tsx';
import type { CallStep } from './steps.ts';
import { Value } from './value.tsx';

export type Decide = (call: CallPart, decision: { approved: boolean; reason?: string }) => void;

interface ToolCallProps {
  step: CallStep;
  conversationId: string;
  isBlocked: boolean;
  /** A decision has to wait while the run is busy. */
  isBusy: boolean;
  onDecide?: Decide;
}

export function ToolCall({ step, conversationId, isBlocked, isBusy, onDecide }: ToolCallProps): ReactNode {
  const { call, isDelegated, logs } = step;
  const { href } = useProject();
  const waits = call.state === 'approval-requested';
  return (
    <StepCard
      icon={Wrench}
      title={<span className="font-mono text-xs">{toolNameOf(call)}</span>}
      status={isBlocked ? <Badge tone="warning">Blocked</Badge> : <Status {...step} />}
      suggestsOpen={waits}
      className={cn(isDelegated && 'ml-5', waits && 'border-warning/50')}
      footer={
        waits ? (
          <div className="space-y-2.5 rounded-b-lg border-t bg-warning-soft/50 p-2.5">
            <p className="wrap-anywhere">
              {call.approval?.requestReason ?? 'This runs only if you approve it.'}
            </p>
            {onDecide ? (
              <ApprovalForm call={call} disabled={isBusy} onDecide={onDecide} />
            ) : (
              <ButtonLink size="sm" href={href('approvals')}>
                Decide in Approvals
              </ButtonLink>
            )}
          </div>
        ) : (
          call.approval?.reason && (
            <p className="wrap-anywhere border-t px-2.5 py-2 text-muted">Reason: {call.approval.reason}</p>
          )
        )
      }
    >
      <Value label="Inputs" value={call.input} />
      <Value label={isBlocked ? 'What the model got instead' : 'Result'} value={call.output} />
      <Value label="Error" value={call.errorText} />
      <Value label="Logs" value={logs?.join('\n') || undefined} />
      {!waits && <SampleLink conversation={conversationId} call={call.toolCallId} />}
    </StepCard>
  );
}

function Status({ call: { state, approval }, durationMs }: CallStep): ReactNode {
  if (state === 'approval-requested') return <Badge tone="warning">Needs approval</Badge>;
  if (state === 'output-denied' || approval?.approved === false) return <Badge>Denied</Badge>;
  if (state === 'output-error') return <Badge tone="danger">Failed</Badge>;
  if (state !== 'output-available') return <Badge tone="accent">Running</Badge>;
  return (
    <>
      {approval?.approved && <Badge tone="success">Approved</Badge>}
      <span className="text-faint text-xs tabular-nums">
        {durationMs === undefined ? 'Done' : formatDuration(durationMs)}
      </span>
    </>
  );
}

function ApprovalForm({
  call,
  disabled,
  onDecide,
}: {
  call: CallPart;
  disabled: boolean;
  onDecide: Decide;
}): ReactNode {
  /** Undefined until "Deny" is pressed. */
  const [reason, setReason] = useState<string>();
  return (
    <form
      className="space-y-2.5"
      onSubmit={(event) => {
        event.preventDefault();
        onDecide(call, { approved: false, reason: reason?.trim() || undefined });
      }}
    >
      {reason === undefined ? (
        <div className="flex gap-2">
          <Button
            size="sm"
            variant="primary"
            icon={Check}
            disabled={disabled}
            onClick={() => onDecide(call, { approved: true })}
          >
            Approve
          </Button>
          <Button size="sm" disabled={disabled} onClick={() => setReason('')}>
            Deny
          </Button>
        </div>
      ) : (
        <>
          <Input
            autoFocus
            aria-label="Reason for denying"
            placeholder="Tell the agent why (optional)"
            maxLength={10_000}
            value={reason}
            onChange={({ target }) => setReason(target.value)}
          />
          <div className="flex gap-2">
            <Button size="sm" variant="danger" type="submit" disabled={disabled}>
              Deny call
            </Button>
            <Button size="sm" variant="ghost" onClick={() => setReason(undefined)}>
              Back
            </Button>
          </div>
        </>
      )}
    </form>
  );
}
