import { ChevronRight, type LucideIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { cn } from '../../ui/cn.ts';

interface StepCardProps {
  icon: LucideIcon;
  title: ReactNode;
  status: ReactNode;
  /** Opens it until the reader chooses otherwise. */
  suggestsOpen?: boolean;
  /** In view even when it is closed. */
  footer?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function StepCard({
  icon: Icon,
  title,
  status,
  suggestsOpen = false,
  footer,
  className,
  children,
}: StepCardProps): ReactNode {
  const [chosen, setChosen] = useState<boolean>();
  const open = chosen ?? suggestsOpen;
  return (
    <div className={cn('rounded-lg border bg-surface', className)}>
      <button
        type="button"
        aria-expanded={open}
        onClick={() => setChosen(!open)}
        className="flex min-h-9 w-full items-center gap-2 rounded-lg px-2.5 py-1.5 text-left hover:bg-subtle"
      >
        <Icon className="text-muted" />
        <span className="wrap-anywhere min-w-0 flex-1">{title}</span>
        {status}
        <ChevronRight className={cn('text-faint transition-transform', open && 'rotate-90')} />
      </button>
      {open && <div className="space-y-3 border-t p-2.5">{children}</div>}
      {footer}
    </div>
  );
}
