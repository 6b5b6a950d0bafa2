import type { ReactNode } from 'react';
import { Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { CodeBlock } from '../../ui/code-block.tsx';
import { Dialog } from '../../ui/dialog.tsx';

export function SecretDialog({ secret, onClose }: { secret: string; onClose(): void }): ReactNode {
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title="Your signing secret"
      description="With this and any Standard Webhooks library, the receiver can check that a request came from here."
      footer={
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      }
    >
      <Notice tone="warning">Copy it now. It is not shown again.</Notice>
      <CodeBlock code={secret} />
    </Dialog>
  );
}
