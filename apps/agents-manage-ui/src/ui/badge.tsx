import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { cn } from './cn.ts';

const TONES = {
  neutral: 'bg-hover text-muted',
  accent: 'bg-accent-soft text-accent-ink',
  success: 'bg-success-soft text-success',
  warning: 'bg-warning-soft text-warning',
  danger: 'bg-danger-soft text-danger',
};
export type Tone = keyof typeof TONES;

const NOTICE_ICONS = {
  neutral: Info,
  accent: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
};

interface Toned {
  tone?: Tone;
  icon?: LucideIcon;
  className?: string;
}

export function Badge({
  tone = 'neutral',
  icon: Icon,
  className,
  children,
  ...props
}: ComponentProps<'span'> & Toned): ReactNode {
  return (
    <span
      className={cn(
        'inline-flex h-5 shrink-0 items-center gap-1 whitespace-nowrap rounded px-1.5 font-medium text-xs',
        TONES[tone],
        className,
      )}
      {...props}
    >
      {Icon && <Icon className="size-3" />}
      {children}
    </span>
  );
}

/** The tinted square that stands for a thing in a list or on a card. */
export function IconTile({
  tone = 'neutral',
  icon: Icon,
  className,
}: Toned & { icon: LucideIcon }): ReactNode {
  return (
    <span className={cn('grid size-8 shrink-0 place-items-center rounded-lg', TONES[tone], className)}>
      <Icon />
    </span>
  );
}

export function Notice({
  tone = 'neutral',
  icon: Icon = NOTICE_ICONS[tone],
  action,
  className,
  children,
}: Toned & { action?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div
      role={tone === 'danger' ? 'alert' : 'status'}
      className={cn('flex items-center gap-2.5 rounded-lg px-3 py-2', TONES[tone], className)}
    >
      <Icon className={cn(!action && 'mt-0.5 self-start')} />
      <div className="wrap-anywhere min-w-0 flex-1">{children}</div>
      {action}
    </div>
  );
}

export function Kbd({ children }: { children: ReactNode }): ReactNode {
  return <kbd className="rounded border px-1 font-sans text-[11px] text-faint leading-4">{children}</kbd>;
}
