import type { Path } from '@tandem/agents-core/definition';
import { type ReactNode, useState } from 'react';
import { useDraft, useDraftField, useDraftText } from '../../draft/use-draft.ts';
import { Combobox } from '../../ui/combobox.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { type Option, Select } from '../../ui/select.tsx';
import { clockOf, DAYS, DEFAULT_PARTS, type Frequency, fromCron, INTERVALS, toCron } from './frequency.ts';
import type { Trigger } from './places.ts';

type Choice = Frequency['every'] | 'once' | 'custom';

const CHOICES: Option<Choice>[] = [
  { value: 'minutes', label: 'Every few minutes' },
  { value: 'hourly', label: 'Every hour' },
  { value: 'daily', label: 'Every day' },
  { value: 'weekdays', label: 'Every weekday' },
  { value: 'weekly', label: 'Every week' },
  { value: 'monthly', label: 'Every month' },
  { value: 'once', label: 'Once' },
  { value: 'custom', label: 'Custom', description: 'A cron expression' },
];

const HOUR_MS = 3_600_000;
const ZONES = [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])].map((value) => ({
  value,
  label: value.replaceAll('_', ' '),
}));

export const ownTimeZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;

export function TimingFields({ path, schedule }: { path: Path; schedule: Trigger }): ReactNode {
  const draft = useDraft();
  const cron = useDraftText([...path, 'cronExpression'], { required: true });
  const zone = useDraftField<string>([...path, 'cronTimezone']);
  // Kept, so that the field does not vanish while an expression that has words is being typed.
  const [isCustom, setCustom] = useState(false);
  const frequency = fromCron(cron.input.value);
  const repeating = isCustom || !frequency ? 'custom' : frequency.every;
  const choice = schedule.cronExpression === undefined ? 'once' : repeating;

  function choose(next: Choice): void {
    setCustom(next === 'custom');
    const { runAt: _, cronExpression = '0 9 * * *', cronTimezone, ...rest } = schedule;
    if (next === 'once') {
      draft.set(path, {
        ...rest,
        runAt: new Date((Math.floor(Date.now() / HOUR_MS) + 24) * HOUR_MS).toISOString(),
      });
      return;
    }
    const timeZone = choice === 'once' ? ownTimeZone() : cronTimezone;
    draft.set(path, {
      ...rest,
      cronExpression:
        next === 'custom' ? cronExpression : toCron({ ...DEFAULT_PARTS, ...frequency, every: next }),
      ...(timeZone && { cronTimezone: timeZone }),
    });
  }

  return (
    <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
      <Field label="How often">
        <Select value={choice} onChange={choose} options={CHOICES} />
      </Field>
      {choice === 'once' && <OnceField path={[...path, 'runAt']} />}
      {choice === 'custom' && (
        <Field
          label="Cron expression"
          help="Minute, hour, day of month, month, day of week."
          error={cron.error}
        >
          <Input {...cron.input} onFocus={() => setCustom(true)} spellCheck={false} className="font-mono" />
        </Field>
      )}
      {frequency?.every === choice && (
        <PartFields
          frequency={frequency}
          onChange={(parts) => draft.set([...path, 'cronExpression'], toCron({ ...frequency, ...parts }))}
        />
      )}
      {choice !== 'once' && choice !== 'minutes' && (
        <Field label="Time zone" error={zone.error}>
          <Combobox value={zone.value ?? 'UTC'} onChange={zone.set} options={ZONES} allowCustom />
        </Field>
      )}
    </div>
  );
}

const upTo = (count: number, from = 0): number[] => Array.from({ length: count }, (_, index) => from + index);

function PartFields({
  frequency,
  onChange,
}: {
  frequency: Frequency;
  onChange(parts: Partial<Frequency>): void;
}): ReactNode {
  const { every } = frequency;
  const pick = (
    label: string,
    part: keyof typeof DEFAULT_PARTS,
    values: number[],
    name: (value: number) => string = String,
  ): ReactNode => (
    <Field label={label}>
      <Select
        value={String(frequency[part])}
        onChange={(value) => onChange({ [part]: Number(value) })}
        options={values.map((value) => ({ value: String(value), label: name(value) }))}
      />
    </Field>
  );
  if (every === 'minutes') return pick('Every', 'interval', INTERVALS, (value) => `${value} minutes`);
  if (every === 'hourly') return pick('Minutes past the hour', 'minute', upTo(60));
  return (
    <>
      {every === 'weekly' && pick('Day', 'day', [...upTo(6, 1), 0], (day) => String(DAYS[day]))}
      {every === 'monthly' && pick('Day of the month', 'date', upTo(28, 1))}
      <Field label="At">
        <Input
          type="time"
          value={clockOf(frequency)}
          onChange={({ target }) => {
            const [hour, minute] = target.value.split(':').map(Number);
            if (minute !== undefined) onChange({ hour, minute });
          }}
        />
      </Field>
    </>
  );
}

function OnceField({ path }: { path: Path }): ReactNode {
  const { value = '', set, error } = useDraftField<string>(path);
  const time = new Date(value);
  const local = new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toJSON()?.slice(0, 16) ?? '';
  return (
    <Field label="Date and time" help={`In your time zone, ${ownTimeZone()}.`} error={error}>
      <Input
        type="datetime-local"
        max="9999-12-31T23:59"
        value={local}
        onChange={({ target }) => set(new Date(target.value).toJSON() ?? value)}
      />
    </Field>
  );
}
