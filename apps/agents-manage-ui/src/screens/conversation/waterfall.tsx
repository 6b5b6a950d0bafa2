import { ChevronRight } from 'lucide-react';
import { type CSSProperties, type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import { Badge, IconTile, type Tone } from '../../ui/badge.tsx';
import { cn } from '../../ui/cn.ts';
import { formatCount, formatDuration } from '../messages/figures.ts';
import type { Names } from '../messages/names.ts';
import { lookOf, outcomeOf, type Row, rowsOf, type Span, titleOf, tokensOf } from './span.ts';
import { timelineOf } from './timeline.ts';

const COLUMNS =
  'grid grid-cols-[minmax(0,1fr)_3.5rem] items-center gap-x-3 px-3 @lg:grid-cols-[minmax(0,5fr)_minmax(0,4fr)_3.5rem_3rem]';
const WIDE_ONLY = '@max-lg:hidden';
const INDENT_PX = 14;
const BARS: Record<Tone, string> = {
  neutral: 'bg-line-strong',
  accent: 'bg-accent',
  success: 'bg-success',
  warning: 'bg-warning',
  danger: 'bg-danger',
};

interface WaterfallProps {
  root: Span;
  spans: Span[];
  selected: Span;
  names: Names;
  onSelect(span: Span): void;
}

export function Waterfall({ root, spans, selected, names, onSelect }: WaterfallProps): ReactNode {
  const [folded, setFolded] = useState<ReadonlySet<string>>(new Set());
  const rows = rowsOf(root, spans, folded);
  const { end, placeOf, shortened } = useMemo(() => timelineOf(root, spans), [root, spans]);
  const length = Math.max(1, end - root.startedAt);
  const isToScale = shortened.length === 0;
  const between = (from: number, to: number): CSSProperties => ({
    left: `${100 * placeOf(from)}%`,
    width: `${100 * (placeOf(to) - placeOf(from))}%`,
  });
  const tabStop = rows.some(({ span }) => span === selected) ? selected : root;

  function fold({ spanId }: Span, isFolded: boolean): void {
    setFolded(new Set([...folded, spanId].filter((id) => isFolded || id !== spanId)));
  }

  function onKeyDown(event: KeyboardEvent, { span }: Row, index: number): void {
    const target = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: rows.length - 1 }[event.key];
    if (target !== undefined)
      (event.currentTarget.parentElement?.children[target] as HTMLElement | undefined)?.focus();
    else if (event.key === 'ArrowLeft' || event.key === 'ArrowRight') fold(span, event.key === 'ArrowLeft');
    else return;
    event.preventDefault();
  }

  return (
    <div className="@container overflow-hidden rounded-xl border text-xs">
      <div aria-hidden className={cn(COLUMNS, 'h-8 border-b bg-subtle font-medium text-muted')}>
        <span>Step</span>
        <span className={cn('flex justify-between font-normal tabular-nums', WIDE_ONLY)}>
          <span>0</span>
          <span>{isToScale ? formatDuration(length / 2) : 'Waiting is shortened'}</span>
          <span>{formatDuration(length)}</span>
        </span>
        <span className="text-right">Time</span>
        <span className={cn('text-right', WIDE_ONLY)}>Tokens</span>
      </div>
      <div role="tree" aria-label="Steps">
        {rows.map((row, index) => {
          const { span, depth, hasChildren } = row;
          const { icon, tone, label } = lookOf(span);
          // That an open step's parents are open too goes without saying.
          const outcome = span.status === 'open' && hasChildren ? undefined : outcomeOf(span);
          const isFolded = folded.has(span.spanId);
          const title = titleOf(span, names);
          return (
            <div
              key={span.spanId}
              role="treeitem"
              aria-level={depth + 1}
              aria-selected={span === selected}
              aria-expanded={hasChildren ? !isFolded : undefined}
              tabIndex={span === tabStop ? 0 : -1}
              onFocus={() => onSelect(span)}
              onKeyDown={(event) => onKeyDown(event, row, index)}
              className={cn(
                COLUMNS,
                '-outline-offset-2 h-8 cursor-pointer hover:bg-subtle aria-selected:bg-accent-soft/60',
              )}
            >
              <span className="flex items-center gap-1.5" style={{ paddingLeft: depth * INDENT_PX }}>
                <ChevronRight
                  onClick={() => fold(span, !isFolded)}
                  className={cn(
                    '-mx-1 size-3.5 text-faint',
                    !isFolded && 'rotate-90',
                    !hasChildren && 'invisible',
                  )}
                />
                <IconTile icon={icon} tone={tone} className="size-5 rounded *:size-3" />
                <span className="sr-only">{label}: </span>
                <span title={title} className="truncate text-sm">
                  {title}
                </span>
                {outcome && <Badge tone={outcome.tone}>{outcome.label}</Badge>}
              </span>
              <span className={cn('relative h-full border-x', WIDE_ONLY)}>
                {isToScale && <span className="absolute inset-y-0 left-1/2 border-l border-dashed" />}
                {shortened.map(({ from, to }) => (
                  <span
                    key={from}
                    className="absolute inset-y-0 border-line-strong border-x border-dashed bg-hover/60"
                    style={between(from, to)}
                  />
                ))}
                <span
                  className={cn(
                    'absolute top-2.5 h-3 min-w-0.5 rounded-xs',
                    BARS[outcome?.tone === 'danger' ? 'danger' : tone],
                    span.status === 'open' && 'animate-pulse',
                  )}
                  style={between(span.startedAt, span.endedAt ?? end)}
                />
              </span>
              <span className="whitespace-nowrap text-right text-muted tabular-nums">
                {span.endedAt !== undefined && formatDuration(span.endedAt - span.startedAt)}
              </span>
              <span className={cn('text-right text-muted tabular-nums', WIDE_ONLY)}>
                {tokensOf(span) > 0 && formatCount(tokensOf(span))}
              </span>
            </div>
          );
        })}
      </div>
    </div>
  );
}
