import type { ReactNode } from 'react';

interface ChoiceCardProps {
  /** The same for all the cards of one question. */
  group: string;
  title: ReactNode;
  checked: boolean;
  onChoose(): void;
  children: ReactNode;
}

/** A radio button with room to say what choosing it means. */
export function ChoiceCard({ group, title, checked, onChoose, children }: ChoiceCardProps): ReactNode {
  return (
    <label className="flex min-w-0 cursor-pointer flex-col gap-2 rounded-lg border border-line-strong p-3 transition-colors hover:border-faint has-checked:border-accent has-checked:ring-1 has-checked:ring-accent">
      <span className="wrap-anywhere flex items-center gap-2 font-medium">
        <input type="radio" name={group} className="accent-accent" checked={checked} onChange={onChoose} />
        {title}
      </span>
      {children}
    </label>
  );
}
