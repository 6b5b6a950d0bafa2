import { Command } from 'cmdk';
import { Check, ChevronsUpDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactNode, useState } from 'react';
import { cn } from './cn.ts';
import { useFieldControl } from './field.tsx';
import { CHOICE_TRIGGER, type ChoiceProps } from './select.tsx';

/** A select with a search box. With `allowCustom`, what is typed can be chosen too. */
export function Combobox({
  value,
  onChange,
  options,
  placeholder = 'Choose…',
  allowCustom,
  className,
  ...props
}: ChoiceProps & { allowCustom?: boolean }): ReactNode {
  const [open, setOpen] = useState(false);
  const [search, setSearch] = useState('');
  const typed = search.trim();
  const matches = options.filter((option) =>
    `${option.label} ${option.value}`.toLowerCase().includes(typed.toLowerCase()),
  );
  if (allowCustom && typed && !options.some((option) => option.value === typed))
    matches.push({ value: typed, label: `Use “${typed}”` });

  function toggle(next: boolean): void {
    setOpen(next);
    setSearch('');
  }

  return (
    <Popover.Root modal open={open} onOpenChange={toggle}>
      <Popover.Trigger
        role="combobox"
        {...useFieldControl()}
        {...props}
        className={cn(CHOICE_TRIGGER, !value && 'text-faint', className)}
      >
        <span className="truncate">
          {options.find((option) => option.value === value)?.label ?? (value || placeholder)}
        </span>
        <ChevronsUpDown className="text-faint" />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label="Options"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          className="floating w-(--radix-popover-trigger-width) min-w-64"
        >
          <Command label="Search" shouldFilter={false}>
            <Command.Input
              value={search}
              onValueChange={setSearch}
              placeholder="Search…"
              className="h-9 w-full border-b px-3 outline-none placeholder:text-faint"
            />
            <Command.List className="max-h-64 overflow-y-auto p-1">
              {matches.map((option) => (
                <Command.Item
                  key={option.value}
                  value={option.value}
                  className="option"
                  onSelect={() => {
                    onChange(option.value);
                    toggle(false);
                  }}
                >
                  <div className="min-w-0 flex-1">
                    <p className="truncate">{option.label}</p>
                    {option.description && <p className="text-muted text-xs">{option.description}</p>}
                  </div>
                  {option.value === value && <Check />}
                </Command.Item>
              ))}
            </Command.List>
            <Command.Empty className="px-3 pb-3 text-muted">Nothing matches.</Command.Empty>
          </Command>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
