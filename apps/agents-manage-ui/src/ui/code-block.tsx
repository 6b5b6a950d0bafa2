import { Check, Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconButton } from './button.tsx';
import { cn } from './cn.ts';
import { toast } from './toast.tsx';

export function CopyButton({
  text,
  label = 'Copy',
  className,
}: {
  text: string;
  label?: string;
  className?: string;
}): ReactNode {
  const [copied, setCopied] = useState(false);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
      setTimeout(() => setCopied(false), 1500);
    } catch {
      toast.error('The browser did not allow copying. Select the text and copy it by hand.');
    }
  }

  return (
    <IconButton
      size="sm"
      label={copied ? 'Copied' : label}
      icon={copied ? Check : Copy}
      className={className}
      onClick={copy}
    />
  );
}

/** Plain text to read and copy. For colours, use a `CodeEditor` without `onChange`. */
export function CodeBlock({ code, className }: { code: string; className?: string }): ReactNode {
  return (
    <div className={cn('relative flex max-h-96 min-w-0 rounded-lg border bg-subtle', className)}>
      <pre
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        tabIndex={0}
        className="wrap-anywhere min-w-0 flex-1 overflow-auto whitespace-pre-wrap rounded-lg p-3 pr-10 text-xs leading-5"
      >
        {code}
      </pre>
      <CopyButton text={code} className="absolute top-2 right-2" />
    </div>
  );
}
