import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Link } from '../routing/link.tsx';
import { IconTile, type Tone } from './badge.tsx';
import { cn } from './cn.ts';

export function List({ className, ...props }: ComponentProps<'ul'>): ReactNode {
  return <ul className={cn('divide-y overflow-hidden rounded-xl border bg-surface', className)} {...props} />;
}

interface ListRowProps {
  title: ReactNode;
  description?: ReactNode;
  icon?: LucideIcon;
  tone?: Tone;
  /** Makes the whole row a link. */
  href?: string;
  /** Quiet facts on the right, hidden on a phone. */
  meta?: ReactNode;
  actions?: ReactNode;
}

export function ListRow({ title, description, icon, tone, href, meta, actions }: ListRowProps): ReactNode {
  return (
    <li
      className={cn(
        'relative flex min-h-14 items-center gap-3 px-4 py-2.5',
        href && 'transition-colors hover:bg-subtle',
      )}
    >
      {icon && <IconTile icon={icon} tone={tone} />}
      <div className="min-w-0 flex-1">
        <div className="truncate font-medium">
          {href ? (
            <Link
              href={href}
              className="after:-outline-offset-2 outline-none after:absolute after:inset-0 after:rounded-xl after:outline-accent focus-visible:after:outline-2"
            >
              {title}
            </Link>
          ) : (
            title
          )}
        </div>
        {description && <div className="truncate text-muted">{description}</div>}
      </div>
      {meta && <div className="flex items-center gap-3 text-muted text-xs max-sm:hidden">{meta}</div>}
      {actions && <div className="relative flex items-center gap-1">{actions}</div>}
    </li>
  );
}

/** Styles the plain `thead`, `tbody`, `th` and `td` inside it. */
export function Table({ className, ...props }: ComponentProps<'table'>): ReactNode {
  return (
    <div className="overflow-x-auto rounded-xl border">
      <table
        className={cn(
          'w-full text-left [&_tbody_tr]:border-t [&_td]:px-4 [&_td]:py-2.5 [&_th]:bg-subtle [&_th]:px-4 [&_th]:py-2 [&_th]:font-medium [&_th]:text-muted [&_th]:text-xs',
          className,
        )}
        {...props}
      />
    </div>
  );
}
