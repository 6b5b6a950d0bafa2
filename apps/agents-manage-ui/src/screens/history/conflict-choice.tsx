import type { Side } from '@tandem/agents-core/sync';
import type { ReactNode } from 'react';
import { inPlainWords } from '../../draft/wording.ts';
import { ChoiceCard } from '../../ui/choice-card.tsx';
import { Difference } from './difference.tsx';
import type { Choice } from './merge-choices.ts';

interface ConflictChoiceProps {
  choice: Choice;
  branches: Record<Side, string>;
  pick: Side | undefined;
  onPick(side: Side): void;
}

/** Each side is shown as what that branch did to the text that they began with. */
export function ConflictChoice({ choice, branches, pick, onPick }: ConflictChoiceProps): ReactNode {
  const { id, fields } = choice;
  return (
    <fieldset className="grid min-w-0 gap-3 sm:grid-cols-2">
      <legend className="wrap-anywhere mb-2 font-medium first-letter:uppercase">
        {fields.map(({ description }) => inPlainWords(description)).join(', and ')}
      </legend>
      {(['ours', 'theirs'] as const).map((side) => (
        <ChoiceCard
          key={side}
          group={id}
          title={`${side === 'ours' ? 'Keep' : 'Take'} the version on ${branches[side]}`}
          checked={pick === side}
          onChoose={() => onPick(side)}
        >
          {fields.map((field) => (
            <div key={JSON.stringify(field.path)} className="-mx-3 -mb-2 border-t">
              {field[side] === undefined ? (
                <p className="px-3 py-2.5 text-danger">Removed</p>
              ) : (
                <Difference path={field.path} before={field.base} after={field[side]} />
              )}
            </div>
          ))}
        </ChoiceCard>
      ))}
    </fieldset>
  );
}
