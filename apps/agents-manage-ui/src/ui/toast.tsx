import type { ReactNode } from 'react';
import { Toaster } from 'sonner';

export { toast } from 'sonner';

export function Toasts(): ReactNode {
  return (
    <Toaster
      position="bottom-right"
      toastOptions={{
        unstyled: true,
        classNames: {
          toast:
            'pointer-events-auto flex w-full items-center gap-2.5 rounded-lg border bg-raised px-3.5 py-3 font-sans text-sm shadow-float',
          success: '[&_svg]:text-success',
          error: '[&_svg]:text-danger',
          content: 'min-w-0 flex-1',
          title: 'font-medium',
          description: 'text-muted',
          actionButton: 'font-medium text-accent-ink',
        },
      }}
    />
  );
}
