import { ChevronLeft } from 'lucide-react';
import { type ComponentProps, type ReactNode, useEffect } from 'react';
import { Link } from '../routing/link.tsx';
import { cn } from './cn.ts';

const WIDTHS = { narrow: 'max-w-3xl', normal: 'max-w-5xl', wide: 'max-w-7xl' };

/** A centred column. A screen that fills the window, such as the canvas, uses `h-full` instead. */
export function Page({
  width = 'normal',
  className,
  ...props
}: ComponentProps<'div'> & { width?: keyof typeof WIDTHS }): ReactNode {
  return (
    <div
      className={cn('mx-auto w-full space-y-6 px-4 pt-6 pb-16 md:px-10 md:pt-10', WIDTHS[width], className)}
      {...props}
    />
  );
}

export function useDocumentTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Tandem`;
  }, [title]);
}

interface Heading {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
}

/** Also names the browser's tab. */
export function PageHeader({
  title,
  description,
  actions,
  back,
}: Heading & { back?: { href: string; label: string } }): ReactNode {
  useDocumentTitle(title);
  return (
    <header className="flex flex-wrap items-end justify-between gap-x-6 gap-y-3">
      <div className="min-w-0 flex-1 basis-64 space-y-1">
        {back && (
          <Link
            href={back.href}
            className="-ml-1 mb-2 flex w-fit items-center gap-0.5 text-muted hover:text-ink"
          >
            <ChevronLeft />
            {back.label}
          </Link>
        )}
        <h1 className="wrap-anywhere font-semibold text-xl tracking-tight">{title}</h1>
        {description && <p className="max-w-2xl text-base text-muted">{description}</p>}
      </div>
      {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
    </header>
  );
}

export function Card({ className, ...props }: ComponentProps<'div'>): ReactNode {
  return <div className={cn('rounded-xl border bg-surface p-5 shadow-xs', className)} {...props} />;
}

export function Section({
  title,
  description,
  actions,
  children,
}: Heading & { children: ReactNode }): ReactNode {
  return (
    <section className="space-y-3">
      <div className="flex items-end justify-between gap-4">
        <div className="min-w-0">
          <h2 className="font-semibold text-base">{title}</h2>
          {description && <p className="text-muted">{description}</p>}
        </div>
        {actions}
      </div>
      {children}
    </section>
  );
}
