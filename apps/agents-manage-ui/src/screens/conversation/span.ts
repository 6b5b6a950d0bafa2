import {
  ArrowRightLeft,
  Bot,
  CornerDownRight,
  FoldVertical,
  type LucideIcon,
  MessageSquare,
  Sparkles,
  UserCheck,
  Webhook,
  Wrench,
} from 'lucide-react';
import type { Tone } from '../../ui/badge.tsx';
import type { OperationData } from '../messages/message.ts';
import type { Names } from '../messages/names.ts';

type Said = { parts: { type: string; content?: string; name?: string; arguments?: unknown }[] }[];

/** Those attributes and contents of docs/observability.md that are shown by name. */
export interface Span {
  spanId: string;
  parentSpanId?: string;
  kind: 'run' | 'sub-agent' | 'model' | 'tool' | 'hook' | 'approval' | 'delegation' | 'compression';
  name: string;
  startedAt: number;
  endedAt?: number;
  status: 'open' | 'ok' | 'error';
  error?: { type: string; message?: string };
  attributes: Partial<{
    'gen_ai.agent.id': string;
    'gen_ai.provider.name': string;
    'gen_ai.request.model': string;
    'gen_ai.tool.name': string;
    'gen_ai.tool.call.id': string;
    'gen_ai.usage.input_tokens': number;
    'gen_ai.usage.output_tokens': number;
    'gen_ai.usage.cache_read.input_tokens': number;
    'gen_ai.usage.reasoning.output_tokens': number;
    'tandem.usage.cost': number;
    'tandem.context.window': number;
    'tandem.context.fullness': number;
    'tandem.run.aborted_by': string;
    'tandem.tool.denied': boolean;
    'tandem.tool.duration_ms': number;
    'tandem.tool.result.artifact_id': string;
    'tandem.hook.id': string;
    'tandem.hook.point': string;
    'tandem.hook.action': OperationData['action'];
    'tandem.hook.changed_fields': string[];
    'tandem.approval.approved': boolean;
    'compression.trigger': string;
    'compression.message_count': number;
    'compression.context_size_before': number;
    'compression.context_size_after': number;
  }>;
  content: Partial<{
    'gen_ai.input.messages': Said;
    'gen_ai.output.messages': Said;
    'gen_ai.tool.call.arguments': unknown;
    'gen_ai.tool.call.result': unknown;
    'tandem.logs': string[];
    'tandem.warnings': string[];
    'tandem.approval.request_reason': string;
    'tandem.approval.decision_reason': string;
    'compression.summary': unknown;
  }>;
}

interface Look {
  label: string;
  icon: LucideIcon;
  tone: Tone;
}

const LOOKS: Record<Span['kind'], Look> = {
  run: { label: 'Turn', icon: MessageSquare, tone: 'neutral' },
  'sub-agent': { label: 'Sub-agent', icon: Bot, tone: 'neutral' },
  delegation: { label: 'Delegate', icon: Bot, tone: 'neutral' },
  model: { label: 'Model step', icon: Sparkles, tone: 'accent' },
  tool: { label: 'Tool call', icon: Wrench, tone: 'success' },
  hook: { label: 'Hook', icon: Webhook, tone: 'warning' },
  approval: { label: 'Approval', icon: UserCheck, tone: 'warning' },
  compression: { label: 'Compression', icon: FoldVertical, tone: 'accent' },
};

export function lookOf({ kind, attributes }: Span): Look {
  const tool = attributes['gen_ai.tool.name'];
  if (tool?.startsWith('transfer_to_')) return { label: 'Transfer', icon: ArrowRightLeft, tone: 'neutral' };
  if (tool?.startsWith('delegate_to_'))
    return { label: 'Delegation', icon: CornerDownRight, tone: 'neutral' };
  return LOOKS[kind];
}

export function textIn(said: Said | undefined, type = 'text'): string | undefined {
  const parts = said?.flatMap((message) => message.parts).filter((part) => part.type === type);
  return parts?.map(({ content }) => content).join('') || undefined;
}

export function titleOf({ kind, name, attributes }: Span, names: Names): string {
  switch (kind) {
    case 'run':
      return names.agent;
    case 'sub-agent':
    case 'delegation':
      return names.subAgent(attributes['gen_ai.agent.id'] ?? name);
    case 'model':
      return `${attributes['gen_ai.provider.name']}/${attributes['gen_ai.request.model']}`;
    case 'tool':
      return (attributes['gen_ai.tool.name'] ?? name).replace(
        /^(transfer|delegate)_to_(.+)/,
        (_, verb, id) => `${verb === 'transfer' ? 'Transfer' : 'Delegate'} to ${names.subAgent(id)}`,
      );
    case 'hook':
      return names.hook(attributes['tandem.hook.id'] ?? name);
    case 'approval':
      return 'Approval';
    case 'compression':
      return 'Summary to make room';
  }
}

/** What became of a step, unless it simply worked. */
export function outcomeOf({
  kind,
  status,
  error,
  attributes,
}: Span): { label: string; tone: Tone } | undefined {
  const action = attributes['tandem.hook.action'];
  const approved = attributes['tandem.approval.approved'];
  if (status === 'open')
    return kind === 'approval'
      ? { label: 'Waiting', tone: 'warning' }
      : { label: 'In progress', tone: 'accent' };
  if (error?.type === 'cancelled' || error?.type === 'unfinished')
    return { label: 'Stopped', tone: 'neutral' };
  if (error) return { label: 'Failed', tone: 'danger' };
  if (approved) return { label: 'Approved', tone: 'success' };
  if (approved === false || attributes['tandem.tool.denied']) return { label: 'Denied', tone: 'neutral' };
  if (action === 'block') return { label: 'Blocked', tone: 'warning' };
  if (action === 'abort' || attributes['tandem.run.aborted_by'])
    return { label: 'Ended early', tone: 'warning' };
  return attributes['tandem.hook.changed_fields']?.length ? { label: 'Changed', tone: 'neutral' } : undefined;
}

export function tokensOf({ attributes }: Span): number {
  return (attributes['gen_ai.usage.input_tokens'] ?? 0) + (attributes['gen_ai.usage.output_tokens'] ?? 0);
}

export interface Row {
  span: Span;
  depth: number;
  hasChildren: boolean;
}

/** The tree under `root` in reading order, without what lies beneath a folded span. */
export function rowsOf(root: Span, spans: Span[], folded: ReadonlySet<string>): Row[] {
  function visit(span: Span, depth: number): Row[] {
    const children = spans.filter(({ parentSpanId }) => parentSpanId === span.spanId);
    const below = folded.has(span.spanId) ? [] : children.flatMap((child) => visit(child, depth + 1));
    return [{ span, depth, hasChildren: children.length > 0 }, ...below];
  }
  return visit(root, 0);
}
