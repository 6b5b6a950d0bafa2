import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Link } from '../routing/link.tsx';
import { cn } from './cn.ts';
import { Tooltip } from './tooltip.tsx';

const VARIANTS = {
  primary: 'bg-accent text-white shadow-xs hover:brightness-110',
  secondary: 'border border-line-strong bg-raised text-ink shadow-xs hover:bg-hover',
  ghost: 'text-muted hover:bg-hover hover:text-ink',
  danger: 'border border-danger/30 bg-danger-soft text-danger hover:border-danger',
};
const SIZES = { sm: 'h-7 px-2.5 text-xs', md: 'h-8 px-3' };

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: LucideIcon;
}

function classesOf({ variant = 'secondary', size = 'md' }: Look, className?: string): string {
  return cn(
    'inline-flex shrink-0 items-center justify-center gap-1.5 whitespace-nowrap rounded-md font-medium transition disabled:pointer-events-none disabled:opacity-50',
    VARIANTS[variant],
    SIZES[size],
    className,
  );
}

type ButtonProps = ComponentProps<'button'> & Look & { loading?: boolean };

export function Button({
  variant,
  size,
  icon: Icon,
  loading,
  disabled,
  className,
  children,
  ...props
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      disabled={disabled || loading}
      className={classesOf({ variant, size }, className)}
      {...props}
    >
      {loading ? <LoaderCircle className="animate-spin" /> : Icon && <Icon />}
      {children}
    </button>
  );
}

export function ButtonLink({
  variant,
  size,
  icon: Icon,
  className,
  children,
  ...props
}: ComponentProps<typeof Link> & Look): ReactNode {
  return (
    <Link className={classesOf({ variant, size }, className)} {...props}>
      {Icon && <Icon />}
      {children}
    </Link>
  );
}

/** The label is its tooltip and its accessible name. */
export function IconButton({
  label,
  className,
  ...props
}: ButtonProps & { label: string; icon: LucideIcon }): ReactNode {
  return (
    <Tooltip content={label}>
      <Button variant="ghost" aria-label={label} className={cn('aspect-square px-0', className)} {...props} />
    </Tooltip>
  );
}
