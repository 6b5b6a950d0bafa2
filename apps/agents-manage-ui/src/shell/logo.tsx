import type { ReactNode } from 'react';

export function Logo({ className = 'size-6' }: { className?: string }): ReactNode {
  return (
    <svg viewBox="0 0 24 24" aria-hidden="true" className={className}>
      <rect width="24" height="24" rx="6.5" fill="#5149d6" />
      <circle cx="9.25" cy="12" r="4" fill="#fff" />
      <circle cx="14.75" cy="12" r="4" fill="none" stroke="#fff" strokeWidth="1.5" opacity=".75" />
    </svg>
  );
}
