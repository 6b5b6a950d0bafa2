import {
  ArrowRightLeft,
  ChartNoAxesGantt,
  CircleStop,
  CornerDownRight,
  FoldVertical,
  LoaderCircle,
  type LucideIcon,
  Webhook,
} from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { useProject } from '../../data/project.ts';
import { Badge, Notice } from '../../ui/badge.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { cn } from '../../ui/cn.ts';
import { CopyButton } from '../../ui/code-block.tsx';
import { countOf } from '../../ui/count-of.ts';
import { Markdown } from '../../ui/markdown.tsx';
import { type Message, textOf } from './message.ts';
import type { Names } from './names.ts';
import { StepCard } from './step-card.tsx';
import { type HandOffStep, type Step, stepsOf } from './steps.ts';
import { type Decide, ToolCall } from './tool-call.tsx';
import { Value } from './value.tsx';
import { headlineOf, hookOutcomeOf } from './wording.ts';

interface MessageViewProps {
  message: Message;
  conversationId: string;
  names: Names;
  /** The answer is still being written. */
  isBusy?: boolean;
  /** Without it, a waiting call links to Approvals. */
  onDecide?: Decide;
}

export const MessageView = memo(function MessageView(props: MessageViewProps): ReactNode {
  if (props.message.role === 'assistant') return <Answer {...props} />;
  return (
    <p className="wrap-anywhere ml-auto w-fit max-w-[85%] whitespace-pre-wrap rounded-2xl rounded-br-md bg-accent-soft px-3.5 py-2">
      <span className="sr-only">User: </span>
      {textOf(props.message)}
    </p>
  );
});

function Answer({ message, conversationId, names, isBusy = false, onDecide }: MessageViewProps): ReactNode {
  const { href } = useProject();
  const steps = stepsOf(message);
  const text = textOf(message);
  const hasRun = message.id !== '' && !message.id.startsWith('imported-');

  function show(step: Step): ReactNode {
    switch (step.kind) {
      case 'text':
        return (
          <div className="[&_p]:whitespace-pre-line">
            <Markdown>{step.text}</Markdown>
          </div>
        );
      case 'call': {
        const isBlocked = steps.some(
          (other) =>
            other.kind === 'hook' && other.action === 'block' && other.toolCallId === step.call.toolCallId,
        );
        return <ToolCall {...{ step, conversationId, isBlocked, isBusy, onDecide }} />;
      }
      case 'delegate':
        return <Delegation step={step} names={names} isOver={!!message.error} />;
      case 'transfer':
        return (
          <Aside icon={ArrowRightLeft}>
            {names.subAgent(step.from)} transferred the conversation to <b>{names.subAgent(step.to)}</b>
          </Aside>
        );
      case 'hook':
        return (
          <Aside icon={Webhook} warns={!!step.error || step.action === 'block' || step.action === 'abort'}>
            The hook <b>{names.hook(step.hookId ?? '')}</b> {hookOutcomeOf(step)}
          </Aside>
        );
      case 'compression':
        return (
          <Aside icon={FoldVertical}>
            Summarized {countOf(step.messageCount, 'earlier message')} to make room
          </Aside>
        );
      case 'warning':
        return <Notice tone="warning">{step.text}</Notice>;
    }
  }

  return (
    <article aria-label={`Answer of ${names.agent}`} aria-busy={isBusy} className="space-y-2">
      {steps.map((step, index) => (
        <div key={index}>{show(step)}</div>
      ))}
      {message.error && <Failure {...message.error} />}
      {isBusy ? (
        <p className="flex h-7 items-center gap-2 text-muted text-xs">
          <LoaderCircle className="size-3.5 animate-spin" /> Working…
        </p>
      ) : (
        <div className="-ml-2 flex items-center">
          {hasRun && (
            <ButtonLink
              size="sm"
              variant="ghost"
              icon={ChartNoAxesGantt}
              href={href('conversation', conversationId, { view: 'trace', run: message.id })}
            >
              View trace
            </ButtonLink>
          )}
          {text && <CopyButton text={text} label="Copy answer" />}
        </div>
      )}
    </article>
  );
}

function Delegation({
  step,
  names,
  isOver,
}: {
  step: HandOffStep;
  names: Names;
  isOver: boolean;
}): ReactNode {
  const { from, to, task, report } = step;
  let status = isOver ? <Badge>Unfinished</Badge> : <Badge tone="accent">Working</Badge>;
  if (report?.error) status = <Badge tone="danger">Failed</Badge>;
  else if (report) status = <span className="text-faint text-xs">Done</span>;
  return (
    <StepCard
      icon={CornerDownRight}
      title={
        <>
          {names.subAgent(from)} delegated to <span className="font-medium">{names.subAgent(to)}</span>
        </>
      }
      status={status}
    >
      <Value label="Task" value={task} />
      <Value label={report?.error ? 'Error' : 'Reply'} value={report?.result} />
    </StepCard>
  );
}

function Failure({ code, message }: { code: string; message: string }): ReactNode {
  if (code === 'cancelled') return <Aside icon={CircleStop}>{headlineOf(code)}</Aside>;
  return (
    <Notice tone="danger">
      <p className="font-medium">{headlineOf(code)}</p>
      <p>{message}</p>
    </Notice>
  );
}

function Aside({
  icon: Icon,
  warns,
  children,
}: {
  icon: LucideIcon;
  warns?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <p
      className={cn(
        'flex gap-2 px-[11px] py-0.5 text-xs [&_b]:font-semibold',
        warns ? 'text-warning' : 'text-muted',
      )}
    >
      <Icon />
      <span className="wrap-anywhere min-w-0">{children}</span>
    </p>
  );
}
