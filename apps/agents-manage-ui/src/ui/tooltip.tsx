import { Tooltip as Primitive } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';

export function Tooltip({ content, children }: { content: ReactNode; children: ReactElement }): ReactNode {
  return (
    <Primitive.Root>
      {/* A dialog focuses its first button, whose tooltip would then take the first Escape. */}
      <Primitive.Trigger
        asChild
        onFocus={(event) =>
          event.relatedTarget?.closest('[role=dialog]') !== event.target.closest('[role=dialog]') &&
          event.preventDefault()
        }
      >
        {children}
      </Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content
          sideOffset={6}
          collisionPadding={8}
          className="floating max-w-72 rounded-md px-2 py-1 text-xs"
        >
          {content}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
