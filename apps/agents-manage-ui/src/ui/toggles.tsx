import { Check } from 'lucide-react';
import { Checkbox as CheckboxPrimitive, Switch as SwitchPrimitive } from 'radix-ui';
import { type ReactNode, useId } from 'react';
import { useFieldControl } from './field.tsx';

interface ToggleProps {
  checked: boolean;
  onChange(checked: boolean): void;
  disabled?: boolean;
  'aria-label'?: string;
}

export function Switch({ onChange, ...props }: ToggleProps): ReactNode {
  return (
    <SwitchPrimitive.Root
      {...useFieldControl()}
      {...props}
      onCheckedChange={onChange}
      className="h-4.5 w-8 shrink-0 rounded-full bg-line-strong p-0.5 transition-colors disabled:opacity-50 aria-checked:bg-accent"
    >
      <SwitchPrimitive.Thumb className="block size-3.5 rounded-full bg-white shadow-sm transition-transform data-[state=checked]:translate-x-3.5" />
    </SwitchPrimitive.Root>
  );
}

export function Checkbox({ onChange, label, ...props }: ToggleProps & { label?: ReactNode }): ReactNode {
  const id = useId();
  return (
    <span className="inline-flex items-center gap-2">
      <CheckboxPrimitive.Root
        id={id}
        {...props}
        onCheckedChange={(state) => onChange(state === true)}
        className="grid size-4 shrink-0 place-items-center rounded border border-faint bg-surface text-white disabled:opacity-50 aria-checked:border-accent aria-checked:bg-accent"
      >
        <CheckboxPrimitive.Indicator>
          <Check className="size-3 stroke-3" />
        </CheckboxPrimitive.Indicator>
      </CheckboxPrimitive.Root>
      {label && <label htmlFor={id}>{label}</label>}
    </span>
  );
}
