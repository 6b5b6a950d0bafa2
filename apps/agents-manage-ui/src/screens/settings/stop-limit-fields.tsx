import type { StopWhen } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { useDraft, useProblems } from '../../draft/use-draft.ts';
import { Field } from '../../ui/field.tsx';
import { NumberInput } from '../../ui/input.tsx';
import { compact, type LevelProps, originOf, useLevels } from './levels.ts';
import { useCatalogue } from './providers.ts';

const LIMITS = {
  stepCountIs: { label: 'Step limit', help: 'How often one sub-agent may ask the model in a row.' },
  transferCountIs: { label: 'Transfer limit', help: 'How often one message may be handed on.' },
};

/** Edits the draft's stop limits of the project, an agent or a sub-agent. */
export function StopLimitFields(level: LevelProps): ReactNode {
  return (
    <div className="@container">
      <div className="grid @md:grid-cols-2 gap-4">
        <LimitField {...level} limit="stepCountIs" />
        {level.subAgentId === undefined && <LimitField {...level} limit="transferCountIs" />}
      </div>
    </div>
  );
}

function LimitField({ limit, ...level }: LevelProps & { limit: keyof StopWhen }): ReactNode {
  const draft = useDraft();
  const [own, ...outer] = useLevels(level);
  const defaults = useCatalogue().data?.defaultStopWhen;
  const [problem] = useProblems([...own.path, 'stopWhen', limit]);
  const source = outer.find(({ stopWhen }) => stopWhen?.[limit] !== undefined);
  const inherited = (source?.stopWhen ?? defaults)?.[limit];
  const value = own.stopWhen?.[limit];
  const origin = value === undefined ? originOf(source) : `Leave empty for ${inherited ?? 'the default'}.`;
  return (
    <Field
      label={LIMITS[limit].label}
      help={
        <>
          {LIMITS[limit].help}{' '}
          <span className={value === undefined ? 'block text-accent-ink' : 'block'}>{origin}</span>
        </>
      }
      error={problem && 'Give a whole number from 1 to 1000.'}
    >
      <NumberInput
        min={1}
        max={1000}
        value={value}
        placeholder={inherited?.toString()}
        onChange={(next) => draft.set([...own.path, 'stopWhen'], compact({ ...own.stopWhen, [limit]: next }))}
      />
    </Field>
  );
}
