import { ArrowUp, Square } from 'lucide-react';
import type { ReactNode, RefObject } from 'react';
import { Button } from '../../ui/button.tsx';

interface ComposerProps {
  box: RefObject<HTMLTextAreaElement | null>;
  value: string;
  isBusy: boolean;
  onChange(value: string): void;
  onSend(): void;
  onStop(): void;
}

export function Composer({ box, value, isBusy, onChange, onSend, onStop }: ComposerProps): ReactNode {
  return (
    <div className="flex items-end gap-2 rounded-xl border border-line-strong bg-surface p-1.5 shadow-xs focus-within:border-accent focus-within:ring-3 focus-within:ring-accent/20">
      <textarea
        ref={box}
        aria-label="Message"
        placeholder="Write a message"
        rows={1}
        value={value}
        onChange={({ target }) => onChange(target.value)}
        onKeyDown={(event) => {
          // While a word is being composed, as in Japanese, Enter only confirms the word.
          if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
          event.preventDefault();
          onSend();
        }}
        className="field-sizing-content max-h-40 min-w-0 flex-1 resize-none px-2 py-1.5 outline-none placeholder:text-faint"
      />
      <Button
        variant={isBusy ? 'secondary' : 'primary'}
        icon={isBusy ? Square : ArrowUp}
        aria-label={isBusy ? 'Stop' : 'Send'}
        disabled={!isBusy && value.trim() === ''}
        className="w-8 rounded-lg px-0"
        onClick={() => {
          (isBusy ? onStop : onSend)();
          box.current?.focus();
        }}
      />
    </div>
  );
}
