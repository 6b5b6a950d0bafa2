import { Check, ChevronDown } from 'lucide-react';
import { Select as Primitive } from 'radix-ui';
import type { ReactNode } from 'react';
import { cn } from './cn.ts';
import { useFieldControl } from './field.tsx';

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
  description?: string;
}

export interface ChoiceProps<Value extends string = string> {
  value: Value | undefined;
  onChange(value: NoInfer<Value>): void;
  options: readonly Option<Value>[];
  placeholder?: string;
  disabled?: boolean;
  className?: string;
  'aria-label'?: string;
}

export const CHOICE_TRIGGER =
  'control flex h-8 items-center justify-between gap-2 text-left data-placeholder:text-faint';

/** An option's value may not be empty: give "none" a word. */
export function Select<Value extends string>({
  value,
  onChange,
  options,
  placeholder = 'Choose…',
  disabled,
  className,
  ...props
}: ChoiceProps<Value>): ReactNode {
  return (
    <Primitive.Root
      value={value ?? ''}
      onValueChange={(chosen) => chosen && onChange(chosen as Value)}
      disabled={disabled}
    >
      <Primitive.Trigger {...useFieldControl()} {...props} className={cn(CHOICE_TRIGGER, className)}>
        <span className="truncate">
          <Primitive.Value placeholder={placeholder}>
            {options.find((option) => option.value === value)?.label ?? value}
          </Primitive.Value>
        </span>
        <ChevronDown className="text-faint" />
      </Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content
          position="popper"
          sideOffset={4}
          collisionPadding={8}
          className="floating max-h-[min(22rem,var(--radix-select-content-available-height))] min-w-(--radix-select-trigger-width) max-w-[90vw]"
        >
          <Primitive.Viewport className="p-1">
            {options.map((option) => (
              <Primitive.Item key={option.value} value={option.value} className="option">
                <div className="min-w-0 flex-1">
                  <Primitive.ItemText>{option.label}</Primitive.ItemText>
                  {option.description && <p className="text-muted text-xs">{option.description}</p>}
                </div>
                <Primitive.ItemIndicator>
                  <Check />
                </Primitive.ItemIndicator>
              </Primitive.Item>
            ))}
          </Primitive.Viewport>
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
