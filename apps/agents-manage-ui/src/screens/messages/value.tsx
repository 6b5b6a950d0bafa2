import { isObject } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { cn } from '../../ui/cn.ts';
import { CodeBlock, CopyButton } from '../../ui/code-block.tsx';

const MOST_ROWS = 12;
const LONGEST_CELL = 300;

function fitsInRows(value: unknown): value is object {
  if (!isObject(value)) return false;
  const cells = Object.values(value);
  return (
    cells.length <= MOST_ROWS &&
    cells.every((cell) => (cell === null || typeof cell !== 'object') && String(cell).length <= LONGEST_CELL)
  );
}

/** Arguments, a result or logs, always as text: a small, flat object as rows, and anything else as it is. */
export function Value({ label, value }: { label: string; value: unknown }): ReactNode {
  if (value === undefined) return null;
  const text = typeof value === 'string' ? value : JSON.stringify(value, null, 2);
  let body = (
    <CodeBlock
      code={text}
      className={cn('max-h-72', typeof value === 'string' && '[&_pre]:font-sans [&_pre]:text-sm')}
    />
  );
  if (text === '' || text === '{}') body = <p className="text-faint">None</p>;
  else if (fitsInRows(value)) {
    body = (
      <div className="relative rounded-lg border bg-subtle py-2.5 pr-10 pl-3">
        <dl className="wrap-anywhere grid grid-cols-[fit-content(45%)_1fr] gap-x-4 gap-y-1">
          {Object.entries(value).map(([name, cell]) => (
            <div key={name} className="contents">
              <dt className="text-muted">{name}</dt>
              <dd className="whitespace-pre-wrap">{String(cell)}</dd>
            </div>
          ))}
        </dl>
        <CopyButton text={text} className="absolute top-1.5 right-2" />
      </div>
    );
  }
  return (
    <div className="space-y-1">
      <p className="font-medium text-muted text-xs">{label}</p>
      {body}
    </div>
  );
}
