import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from './button.tsx';
import { Input } from './input.tsx';
import { useWorkingCopy } from './use-working-copy.ts';

type Pairs = Record<string, string> | undefined;
type Row = [key: string, value: string];

interface KeyValueEditorProps {
  value: Pairs;
  /** Gets `undefined` when no row is left. */
  onChange(value: Pairs): void;
  keyLabel?: string;
  valueLabel?: string;
  addLabel?: string;
}

export function KeyValueEditor({
  value,
  onChange,
  keyLabel = 'Name',
  valueLabel = 'Value',
  addLabel = 'Add',
}: KeyValueEditorProps): ReactNode {
  const [rows, setRows] = useWorkingCopy(value, (pairs): Row[] => Object.entries(pairs ?? {}));
  const repeats = (key: string, index: number): boolean =>
    key !== '' && rows.findIndex(([other]) => other === key) < index;

  function update(next: Row[]): void {
    const named = next.filter(([key]) => key !== '');
    const pairs = named.length > 0 ? Object.fromEntries(named) : undefined;
    setRows(next, pairs);
    onChange(pairs);
  }

  return (
    <div className="grid gap-1.5">
      {rows.map(([key, text], index) => (
        <div key={index} className="grid grid-cols-[2fr_3fr_auto] gap-1.5">
          <Input
            aria-label={`${keyLabel} ${index + 1}`}
            aria-invalid={repeats(key, index)}
            placeholder={keyLabel}
            value={key}
            onChange={({ target }) => update(rows.with(index, [target.value.trim(), text]))}
          />
          <Input
            aria-label={`${valueLabel} ${index + 1}`}
            placeholder={valueLabel}
            value={text}
            onChange={({ target }) => update(rows.with(index, [key, target.value]))}
          />
          <IconButton
            label={`Remove ${key || 'row'}`}
            icon={X}
            onClick={() => update(rows.toSpliced(index, 1))}
          />
          {repeats(key, index) && (
            <p className="col-span-3 text-danger text-xs">
              “{key}” is listed twice. Only the last one is kept.
            </p>
          )}
        </div>
      ))}
      <Button
        size="sm"
        icon={Plus}
        className="justify-self-start"
        onClick={() => setRows([...rows, ['', '']], value)}
      >
        {addLabel}
      </Button>
    </div>
  );
}
