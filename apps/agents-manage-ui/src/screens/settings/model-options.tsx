import type { JsonObject, ModelSettings } from '@tandem/agents-core/definition';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { optionError } from '../../draft/option-limits.ts';
import { IconButton } from '../../ui/button.tsx';
import { Field } from '../../ui/field.tsx';
import { NumberInput } from '../../ui/input.tsx';
import { Select } from '../../ui/select.tsx';
import { compact } from './levels.ts';
import { ModelPicker } from './model-picker.tsx';

const NUMBERS = [
  { key: 'temperature', label: 'Temperature', help: 'Low is steady, high is varied.', min: 0, step: 0.1 },
  {
    key: 'maxOutputTokens',
    label: 'Longest answer',
    help: 'In tokens, each about ¾ of a word.',
    min: 1,
    step: 1,
  },
  { key: 'maxDuration', label: 'Time limit', help: 'In seconds, for one attempt.', min: 1, step: 1 },
] as const;

const UNSET = 'unset';
const EFFORTS = [
  { value: UNSET, label: 'Default' },
  { value: 'none', label: 'None' },
  { value: 'low', label: 'Low' },
  { value: 'medium', label: 'Medium' },
  { value: 'high', label: 'High' },
];

interface ModelOptionsProps {
  own: ModelSettings | undefined;
  /** What applies while `own` is unset. */
  inherited: ModelSettings;
  fallbackError: string | undefined;
  onChange(settings: ModelSettings): void;
}

/** A level's settings replace the inherited ones whole, so its first change starts from a copy of them. */
export function ModelOptions({ own, inherited, fallbackError, onChange }: ModelOptionsProps): ReactNode {
  const settings = own ?? { ...inherited, model: undefined };
  const { fallbackModels = [], providerOptions: options = {} } = settings;
  const others = Object.keys(options).filter(
    (key) => key !== 'reasoning' && !NUMBERS.some((each) => each.key === key),
  );
  if (settings.allowedProviders) others.push('allowedProviders');

  const setOptions = (changes: JsonObject): void =>
    onChange({ ...settings, providerOptions: compact({ ...options, ...changes }) });
  // An empty list is what turns inherited fallbacks off.
  const setFallbacks = (models: string[]): void =>
    onChange({
      ...settings,
      fallbackModels: models.length > 0 || inherited.fallbackModels ? models : undefined,
    });

  return (
    <div className="grid @md:grid-cols-2 gap-4">
      <Field
        group
        label="Fallback models"
        help="Tried in this order when the model fails."
        error={fallbackError}
        className="col-span-full"
      >
        {fallbackModels.map((model, index) => (
          <div key={index} className="flex gap-1">
            <ModelPicker
              aria-label={`Fallback ${index + 1}`}
              className="min-w-0"
              value={model}
              onChange={(next) => setFallbacks(fallbackModels.with(index, next))}
            />
            <IconButton
              label={`Remove fallback ${index + 1}`}
              icon={X}
              onClick={() => setFallbacks(fallbackModels.toSpliced(index, 1))}
            />
          </div>
        ))}
        <ModelPicker
          aria-label="Add a fallback"
          placeholder="Add a fallback…"
          value={undefined}
          onChange={(model) => setFallbacks([...fallbackModels, model])}
        />
      </Field>
      {NUMBERS.map(({ key, label, help, min, step }) => {
        const value = typeof options[key] === 'number' ? options[key] : undefined;
        return (
          <Field key={key} label={label} help={help} error={optionError(key, value)}>
            <NumberInput
              min={min}
              step={step}
              value={own && value}
              placeholder={String(value ?? 'Default')}
              onChange={(next) => setOptions({ [key]: next })}
            />
          </Field>
        );
      })}
      <Field label="Reasoning effort" help="More is slower, and better at hard questions.">
        <Select
          options={EFFORTS}
          value={String(options.reasoning ?? UNSET)}
          onChange={(effort) => setOptions({ reasoning: effort === UNSET ? undefined : effort })}
        />
      </Field>
      {others.length > 0 && (
        <p className="col-span-full text-muted text-xs">
          Also set in code, and kept: <span className="font-mono">{others.join(', ')}</span>
        </p>
      )}
    </div>
  );
}
