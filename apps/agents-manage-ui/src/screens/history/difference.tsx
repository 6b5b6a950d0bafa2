import type { Json, Path } from '@tandem/agents-core/definition';
import { type ChangeObject, diffArrays, diffWordsWithSpace } from 'diff';
import { type ReactNode, useMemo, useState } from 'react';
import { outline } from '../../draft/wording.ts';
import { cn } from '../../ui/cn.ts';
import { countOf } from '../../ui/count-of.ts';

/** Past this many edits two texts are shown whole, as comparing them would freeze the page. */
const LIMIT = { maxEditLength: 1000 };
const CONTEXT_LINES = 3;
const FIRST_LINES = 16;
const ADDED = 'bg-success-soft text-success';
const REMOVED = 'bg-danger-soft text-danger';

interface DifferenceProps {
  path: Path;
  before?: Json;
  after?: Json;
}

type Piece<Value> = Pick<ChangeObject<Value>, 'value'> & { added?: boolean; removed?: boolean };

function replaced<Value>(before: Value, after: Value): Piece<Value>[] {
  return [
    { value: before, removed: true },
    { value: after, added: true },
  ];
}

/** Word by word for prose, and line by line for code and for whole components. */
export function Difference({ path, before, after }: DifferenceProps): ReactNode {
  const field = String(path.at(-1));
  if (field === 'executeCode' || typeof before === 'object' || typeof after === 'object')
    return <Lines field={field} before={before} after={after} />;
  return <Words before={outline(before).join('\n')} after={outline(after).join('\n')} />;
}

function Words({ before, after }: { before: string; after: string }): ReactNode {
  const pieces = useMemo(
    () => (/\s/.test(before + after) && diffWordsWithSpace(before, after, LIMIT)) || replaced(before, after),
    [before, after],
  );
  return (
    <p className="wrap-anywhere whitespace-pre-wrap px-3 py-2.5 leading-6">
      {pieces.map(({ value, added, removed }, index) => {
        const Tag = added ? 'ins' : removed ? 'del' : 'span';
        return (
          value && (
            <Tag
              key={index}
              className={cn(
                added && `${ADDED} font-medium no-underline`,
                removed && REMOVED,
                Tag !== 'span' && 'rounded-sm p-0.5',
              )}
            >
              {value}
            </Tag>
          )
        );
      })}
    </p>
  );
}

function Lines({ field, before, after }: Omit<DifferenceProps, 'path'> & { field: string }): ReactNode {
  const pieces = useMemo(() => {
    const [from, to] = [outline(before, field), outline(after, field)];
    return diffArrays(from, to, LIMIT) ?? replaced(from, to);
  }, [field, before, after]);
  return (
    <div className={cn('py-1.5 leading-5', field === 'executeCode' && 'font-mono text-xs')}>
      {pieces.map((piece, index) => (
        <Run key={index} {...piece} />
      ))}
    </div>
  );
}

/** Lines that share a fate. The middle of a long run is folded. */
function Run({ value: lines, added, removed }: Piece<string[]>): ReactNode {
  const [unfolded, setUnfolded] = useState(false);
  const Tag = added ? 'ins' : removed ? 'del' : 'div';
  const head = Tag === 'div' ? CONTEXT_LINES : FIRST_LINES;
  const hidden = lines.length - head - CONTEXT_LINES;
  const show = (some: string[]): ReactNode =>
    some.map((line, index) => (
      <span key={index} className="flex pr-3">
        <span aria-hidden className="w-7 shrink-0 select-none text-center">
          {added ? '+' : removed && '−'}
        </span>
        <span className="wrap-anywhere min-h-5 whitespace-pre-wrap">{line}</span>
      </span>
    ));
  return (
    <Tag className={cn('block text-muted no-underline', added && ADDED, removed && REMOVED)}>
      {unfolded || hidden < 3 ? (
        show(lines)
      ) : (
        <>
          {show(lines.slice(0, head))}
          <button
            type="button"
            className="w-full bg-subtle py-1 pl-7 text-left font-sans text-muted text-xs hover:text-ink"
            onClick={() => setUnfolded(true)}
          >
            Show {countOf(hidden, 'more line')}
          </button>
          {show(lines.slice(-CONTEXT_LINES))}
        </>
      )}
    </Tag>
  );
}
