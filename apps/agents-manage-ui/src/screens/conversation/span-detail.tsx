import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProject } from '../../data/project.ts';
import { Badge, IconTile, Notice } from '../../ui/badge.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { cn } from '../../ui/cn.ts';
import { CodeBlock } from '../../ui/code-block.tsx';
import { More } from '../../ui/more.tsx';
import { formatCost, formatCount, formatDuration } from '../messages/figures.ts';
import type { Names } from '../messages/names.ts';
import { SampleLink } from '../messages/sample-link.tsx';
import { Value } from '../messages/value.tsx';
import { headlineOf, hookOutcomeOf } from '../messages/wording.ts';
import { Facts } from './facts.tsx';
import { lookOf, outcomeOf, type Span, textIn, titleOf } from './span.ts';

const NEARLY_FULL = 0.8;

interface SpanDetailProps {
  span: Span;
  /** Of the same run. */
  spans: Span[];
  conversationId: string;
  names: Names;
}

export function SpanDetail({ span, spans, conversationId, names }: SpanDetailProps): ReactNode {
  const { href } = useProject();
  const { attributes, content, error } = span;
  const { icon, tone, label } = lookOf(span);
  const outcome = outcomeOf(span);
  const output = content['gen_ai.output.messages'];
  const calls = output?.flatMap(({ parts }) => parts).filter(({ type }) => type === 'tool_call');
  const callId = attributes['gen_ai.tool.call.id'];
  const artifact = attributes['tandem.tool.result.artifact_id'];
  const abortedBy = attributes['tandem.run.aborted_by'];
  return (
    <section aria-label="Details of the step" className="space-y-4 rounded-xl border p-4">
      <div className="flex items-center gap-3">
        <IconTile icon={icon} tone={tone} />
        <div className="min-w-0 flex-1">
          <h2 className="wrap-anywhere font-semibold">{titleOf(span, names)}</h2>
          <p className="text-muted text-xs">
            {label}, at {new Date(span.startedAt).toLocaleTimeString('en')}
          </p>
        </div>
        {outcome && <Badge tone={outcome.tone}>{outcome.label}</Badge>}
      </div>
      {error && error.type !== 'tool_error' && (
        <Notice tone={outcome?.tone}>{error.message ?? headlineOf(error.type)}</Notice>
      )}
      {abortedBy && <Notice tone="warning">The hook {names.hook(abortedBy)} ended the answer.</Notice>}
      {content['tandem.warnings']?.map((warning, index) => (
        <Notice key={index} tone="warning">
          {warning}
        </Notice>
      ))}
      <Facts facts={factsOf(span)} />
      <Fullness
        {...(span.kind === 'run' ? fullestOf(spans) : span).attributes}
        isPeak={span.kind === 'run'}
      />
      <Value
        label={span.kind === 'run' ? 'Message' : 'Task'}
        value={textIn(content['gen_ai.input.messages'])}
      />
      <Value label="Reasoning" value={textIn(output, 'reasoning')} />
      <Value label="Reply" value={textIn(output)} />
      {span.kind === 'model' &&
        calls?.map((call, index) => (
          <Value key={index} label={`Calls ${call.name}`} value={call.arguments} />
        ))}
      <Value label="Inputs" value={content['gen_ai.tool.call.arguments']} />
      <Value label={error ? 'Error' : 'Result'} value={content['gen_ai.tool.call.result']} />
      <Value label="Why approval was needed" value={content['tandem.approval.request_reason']} />
      <Value label="Reason for the decision" value={content['tandem.approval.decision_reason']} />
      <Value label="Summary" value={content['compression.summary']} />
      <Value label="Logs" value={content['tandem.logs']?.join('\n') || undefined} />
      {callId && (
        <div className="flex flex-wrap gap-2">
          <SampleLink conversation={conversationId} call={callId} />
          {artifact && (
            <ButtonLink
              size="sm"
              icon={FileText}
              href={href('conversation', conversationId, { view: 'artifacts', artifact })}
            >
              Open the whole result
            </ButtonLink>
          )}
        </div>
      )}
      <More label="All attributes">
        <CodeBlock code={JSON.stringify(attributes, null, 2)} />
      </More>
    </section>
  );
}

function factsOf({ startedAt, endedAt, kind, attributes }: Span): Record<string, string | undefined> {
  const count = (value: number | undefined): string | undefined => (value ? formatCount(value) : undefined);
  const action = attributes['tandem.hook.action'];
  const cost = attributes['tandem.usage.cost'];
  const trigger = attributes['compression.trigger'];
  return {
    [kind === 'approval' ? 'Waited' : 'Time']:
      endedAt === undefined ? undefined : formatDuration(endedAt - startedAt),
    'Tokens in': count(attributes['gen_ai.usage.input_tokens']),
    'Tokens out': count(attributes['gen_ai.usage.output_tokens']),
    'From cache': count(attributes['gen_ai.usage.cache_read.input_tokens']),
    'For reasoning': count(attributes['gen_ai.usage.reasoning.output_tokens']),
    Cost: cost ? formatCost(cost) : undefined,
    'Hook point': attributes['tandem.hook.point'],
    'What it did':
      action && hookOutcomeOf({ action, changedFields: attributes['tandem.hook.changed_fields'] }),
    Cause: trigger && (trigger === 'overflow_retry' ? 'The prompt did not fit' : 'The history grew long'),
    'Messages summarized': count(attributes['compression.message_count']),
    'Tokens before': count(attributes['compression.context_size_before']),
    'Tokens after': count(attributes['compression.context_size_after']),
  };
}

function fullestOf(spans: Span[]): Span {
  const fullness = ({ attributes }: Span): number => attributes['tandem.context.fullness'] ?? 0;
  return spans.reduce((fullest, span) => (fullness(span) > fullness(fullest) ? span : fullest));
}

function Fullness({
  'tandem.context.fullness': fullness,
  'tandem.context.window': window = 0,
  isPeak,
}: Span['attributes'] & { isPeak: boolean }): ReactNode {
  if (fullness === undefined) return null;
  return (
    <div className="space-y-1.5 text-xs">
      <p className="flex justify-between gap-3 text-muted">
        {isPeak ? 'Context window at its fullest' : 'Context window'}
        <span className="text-ink tabular-nums">
          {fullness < 0.01 ? 'Under 1' : Math.round(fullness * 100)}% of {formatCount(window)} tokens
        </span>
      </p>
      <div className="h-1.5 overflow-hidden rounded-full bg-hover">
        <div
          className={cn('h-full min-w-1', fullness < NEARLY_FULL ? 'bg-accent' : 'bg-warning')}
          style={{ width: `${fullness * 100}%` }}
        />
      </div>
    </div>
  );
}
