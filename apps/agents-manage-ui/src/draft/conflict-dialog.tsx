import type { Json } from '@tandem/agents-core/definition';
import type { Side } from '@tandem/agents-core/sync';
import { type ReactNode, useState } from 'react';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import type { DraftState } from './draft-store.ts';
import { useDraft, useDraftState, useSave } from './use-draft.ts';
import { inPlainWords } from './wording.ts';

const SIDES = [
  ['ours', 'Keep mine'],
  ['theirs', 'Use theirs'],
] as const;

function show(value: Json | undefined): string {
  if (value === undefined || value === null) return '(removed)';
  return typeof value === 'string' ? value : JSON.stringify(value, null, 2);
}

export function ConflictDialog(): ReactNode {
  const clash = useDraftState((state) => state.clash);
  return clash && <Choices key={`${clash.hash} ${clash.settled.length}`} conflicts={clash.conflicts} />;
}

function Choices({ conflicts }: Pick<NonNullable<DraftState['clash']>, 'conflicts'>): ReactNode {
  const { dismissClash } = useDraft();
  const save = useSave();
  const saving = useDraftState((state) => state.saving);
  const [picks, setPicks] = useState<Record<number, Side>>({});
  const resolutions = conflicts.flatMap(({ path }, index) =>
    picks[index] ? [{ path, pick: picks[index] }] : [],
  );
  return (
    <Dialog
      open
      onOpenChange={dismissClash}
      className="max-w-2xl"
      title="Someone else changed the same thing"
      description="Choose which version to keep. All other changes, yours and theirs, are kept."
      onSubmit={() => save(resolutions)}
      footer={
        <>
          <Button onClick={dismissClash}>Keep editing</Button>
          <Button
            type="submit"
            variant="primary"
            loading={saving}
            disabled={resolutions.length < conflicts.length}
          >
            Save with these choices
          </Button>
        </>
      }
    >
      {conflicts.map((conflict, index) => (
        <fieldset key={JSON.stringify(conflict.path)} className="grid gap-2 sm:grid-cols-2">
          <legend className="mb-2 font-medium first-letter:uppercase">
            {inPlainWords(conflict.description)}
          </legend>
          {SIDES.map(([side, label]) => (
            <label
              key={side}
              className="min-w-0 cursor-pointer space-y-2 rounded-lg border border-line-strong p-3 has-checked:border-accent has-checked:bg-accent-soft"
            >
              <span className="flex items-center gap-2 font-medium">
                <input
                  type="radio"
                  name={`conflict-${index}`}
                  className="accent-accent"
                  checked={picks[index] === side}
                  onChange={() => setPicks({ ...picks, [index]: side })}
                />
                {label}
              </span>
              <span className="wrap-anywhere block whitespace-pre-wrap text-muted">
                {show(conflict[side])}
              </span>
            </label>
          ))}
        </fieldset>
      ))}
    </Dialog>
  );
}
