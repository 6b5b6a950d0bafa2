import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { type ReactNode, useRef } from 'react';
import { Button } from './button.tsx';
import { cn } from './cn.ts';

interface DialogProps {
  open: boolean;
  onOpenChange(open: boolean): void;
  title: ReactNode;
  description?: ReactNode;
  footer?: ReactNode;
  /** Makes it a form, which Enter and a `type="submit"` button send. */
  onSubmit?(): void;
  className?: string;
  children?: ReactNode;
}

export const OVERLAY = 'fixed inset-0 z-40 bg-black/30 dark:bg-black/60';

function Panel({
  open,
  onOpenChange,
  title,
  description,
  footer,
  onSubmit,
  className,
  children,
}: DialogProps): ReactNode {
  const opener = useRef<HTMLElement>(null);
  const Body = onSubmit ? 'form' : 'div';
  return (
    <Primitive.Root open={open} onOpenChange={onOpenChange}>
      <Primitive.Portal>
        <Primitive.Overlay className={OVERLAY} />
        <Primitive.Content
          {...(!description && { 'aria-describedby': undefined })}
          onOpenAutoFocus={() => {
            opener.current = document.activeElement as HTMLElement;
          }}
          onCloseAutoFocus={() => opener.current?.focus()}
          className={cn('floating fixed z-40 flex flex-col rounded-xl bg-surface', className)}
        >
          <div className="space-y-1 p-5 pr-12 pb-3">
            <Primitive.Title className="wrap-anywhere font-semibold text-base">{title}</Primitive.Title>
            {description && (
              <Primitive.Description className="text-muted">{description}</Primitive.Description>
            )}
          </div>
          <Body
            className="flex min-h-0 flex-1 flex-col"
            onSubmit={(event) => {
              event.preventDefault();
              event.stopPropagation();
              onSubmit?.();
            }}
          >
            {children && (
              <div className="min-h-0 flex-1 space-y-4 overflow-y-auto px-5 pt-1 pb-5">{children}</div>
            )}
            {footer && <div className="flex flex-wrap justify-end gap-2 border-t px-5 py-3">{footer}</div>}
          </Body>
          <Primitive.Close asChild>
            <Button
              variant="ghost"
              icon={X}
              aria-label="Close"
              className="absolute top-3.5 right-3 w-8 px-0"
            />
          </Primitive.Close>
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

export function Dialog({ className, ...props }: DialogProps): ReactNode {
  return <Panel {...props} className={cn('inset-x-3 top-[10vh] mx-auto max-h-[80vh] max-w-lg', className)} />;
}

/** A dialog along the right edge, for longer forms. */
export function Sheet({ className, ...props }: DialogProps): ReactNode {
  return (
    <Panel
      {...props}
      className={cn('inset-y-2 right-2 w-[calc(100vw-1rem)] max-w-xl animate-slide', className)}
    />
  );
}

/** A short form that is open for as long as it is rendered. */
export function FormDialog({
  submitLabel,
  onClose,
  ...props
}: Omit<DialogProps, 'open' | 'onOpenChange' | 'footer'> & {
  submitLabel: string;
  onClose(): void;
}): ReactNode {
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary">
        {submitLabel}
      </Button>
    </>
  );
  return <Dialog {...props} open onOpenChange={onClose} footer={footer} />;
}
