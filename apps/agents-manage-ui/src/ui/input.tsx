import { Search } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { cn } from './cn.ts';
import { useFieldControl } from './field.tsx';

export function Input({ className, ...props }: ComponentProps<'input'>): ReactNode {
  return (
    <input autoComplete="off" {...useFieldControl()} className={cn('control h-8', className)} {...props} />
  );
}

/** Grows with its text. */
export function Textarea({ className, ...props }: ComponentProps<'textarea'>): ReactNode {
  return (
    <textarea
      {...useFieldControl()}
      className={cn('control field-sizing-content max-h-[60vh] min-h-20 py-1.5', className)}
      {...props}
    />
  );
}

type NumberInputProps = Omit<ComponentProps<'input'>, 'value' | 'onChange'> & {
  value: number | undefined;
  onChange(value: number | undefined): void;
};

/** Empty means unset. */
export function NumberInput({ value, onChange, ...props }: NumberInputProps): ReactNode {
  return (
    <Input
      type="number"
      value={value ?? ''}
      onChange={({ target }) => onChange(target.value === '' ? undefined : target.valueAsNumber)}
      {...props}
    />
  );
}

export function SearchInput({
  label,
  className,
  ...props
}: ComponentProps<'input'> & { label: string }): ReactNode {
  return (
    <div className={cn('relative', className)}>
      <Search className="pointer-events-none absolute top-2 left-2.5 text-faint" />
      <Input type="search" aria-label={label} placeholder={label} className="pl-8" {...props} />
    </div>
  );
}
