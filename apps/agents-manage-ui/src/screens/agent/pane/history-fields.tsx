import type { ConversationHistoryConfig, Path } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { useDraft, useDraftField, useProblems } from '../../../draft/use-draft.ts';
import { Field } from '../../../ui/field.tsx';
import { NumberInput } from '../../../ui/input.tsx';
import { Select } from '../../../ui/select.tsx';
import { Checkbox } from '../../../ui/toggles.tsx';

const MODES = [
  { value: 'full', label: 'The whole conversation' },
  { value: 'scoped', label: 'Only the turns that it took part in' },
  { value: 'none', label: 'Nothing' },
] as const;
const MESSAGE_TYPES = { chat: 'Messages', 'tool-result': 'Tool calls and results' };
const LIMITS = { limit: 'Most messages', maxOutputTokens: 'Most tokens' };

export function HistoryFields({ path }: { path: Path }): ReactNode {
  const draft = useDraft();
  const problems = useProblems(path);
  const { value: config = {} } = useDraftField<ConversationHistoryConfig>(path);
  const { mode = 'full', messageTypes = Object.keys(MESSAGE_TYPES) } = config;

  function change(part: ConversationHistoryConfig): void {
    const fields = Object.entries({ ...config, ...part }).filter(([, value]) => value !== undefined);
    draft.set(path, fields.length > 0 ? Object.fromEntries(fields) : undefined);
  }

  return (
    <>
      <Field label="What it sees of earlier turns" help="It always sees the current turn in full.">
        <Select
          value={mode}
          options={MODES}
          onChange={(next) => change({ mode: next === 'full' ? undefined : next })}
        />
      </Field>
      {mode !== 'none' && (
        <>
          <div className="grid grid-cols-2 gap-3">
            {(['limit', 'maxOutputTokens'] as const).map((field) => (
              <Field
                key={field}
                label={LIMITS[field]}
                error={problems.find((problem) => problem.path.at(-1) === field)?.message}
              >
                <NumberInput
                  placeholder="No limit"
                  value={config[field]}
                  onChange={(value) => change({ [field]: value })}
                />
              </Field>
            ))}
          </div>
          <Field label="Include" group>
            {Object.entries(MESSAGE_TYPES).map(([type, label]) => (
              <Checkbox
                key={type}
                label={label}
                checked={messageTypes.includes(type)}
                onChange={(on) =>
                  change({
                    messageTypes: on ? [...messageTypes, type] : messageTypes.filter((each) => each !== type),
                  })
                }
              />
            ))}
            <Checkbox
              label="Transfers and delegations"
              checked={config.includeInternal ?? messageTypes.includes('tool-result')}
              onChange={(includeInternal) => change({ includeInternal })}
            />
          </Field>
        </>
      )}
    </>
  );
}
