import { type ModelSettings, resolveModels } from '@tandem/agents-core/definition';
import { ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useDraft, useProblems } from '../../draft/use-draft.ts';
import { Badge } from '../../ui/badge.tsx';
import { countOf } from '../../ui/count-of.ts';
import { Field } from '../../ui/field.tsx';
import { Loaded } from '../../ui/states.tsx';
import { compact, type LevelProps, originOf, useLevels } from './levels.ts';
import { ModelOptions } from './model-options.tsx';
import { ModelCheck, ModelPicker } from './model-picker.tsx';
import { type Catalogue, useCatalogue } from './providers.ts';

const SLOTS = {
  base: { label: 'Model', help: 'Writes the answers. Pick one, or type any as provider/name.' },
  summarizer: { label: 'Model for summaries', help: 'Shortens conversations that grow too long.' },
};
const INHERIT = 'inherit';
const CONNECTION_OPTIONS = ['baseURL', 'baseUrl', 'headers', 'resourceName', 'apiVersion'];

/** Edits the draft's models of the project, an agent or a sub-agent. */
export function ModelFields(level: LevelProps): ReactNode {
  const structured = useLevels(level)[0].models?.structuredOutput;
  return (
    <Loaded query={useCatalogue()}>
      {({ defaultModels }) => (
        <div className="@container space-y-5">
          <SlotFields {...level} slot="base" defaults={defaultModels} />
          <SlotFields {...level} slot="summarizer" defaults={defaultModels} />
          {structured && (
            <p className="text-muted text-xs">
              A model for structured output is set in code{structured.model && ` (${structured.model})`}. It
              is kept, but not used yet.
            </p>
          )}
        </div>
      )}
    </Loaded>
  );
}

/** An address and its headers belong to one provider, and must not follow the model to another. */
function withModel(settings: ModelSettings, model: string, previous: string): ModelSettings {
  if (model.split('/')[0] === previous.split('/')[0]) return { ...settings, model };
  const options = Object.entries(settings.providerOptions ?? {}).filter(
    ([key]) => !CONNECTION_OPTIONS.includes(key),
  );
  return { ...settings, model, providerOptions: compact(Object.fromEntries(options)) };
}

interface SlotProps extends LevelProps {
  slot: keyof typeof SLOTS;
  defaults: Catalogue['defaultModels'];
}

function SlotFields({ slot, defaults, ...level }: SlotProps): ReactNode {
  const draft = useDraft();
  const levels = useLevels(level);
  const [{ path, models }, ...outer] = levels;
  const [modelProblem] = useProblems([...path, 'models', slot, 'model']);
  const [fallbackProblem] = useProblems([...path, 'models', slot, 'fallbackModels']);
  const [optionProblem] = useProblems([...path, 'models', slot, 'providerOptions']);
  const [isOpen, setOpen] = useState(false);
  if (!isOpen && (fallbackProblem || optionProblem)) setOpen(true);

  const own = compact(models?.[slot] ?? {});
  const inherited = resolveModels([{ models: { ...models, [slot]: undefined } }, ...outer], defaults)[slot];
  const applied = resolveModels(levels, defaults)[slot];
  const source = outer.find((each) => each.models?.[slot]?.model);
  const followsBase = slot !== 'base' && !source && levels.some((each) => compact(each.models?.base ?? {}));
  const origin = followsBase ? 'Same as the model above.' : originOf(source);
  const fallbackCount = applied.fallbackModels?.length ?? 0;
  const optionCount = Object.keys(applied.providerOptions ?? {}).length;

  const change = (settings: ModelSettings): void =>
    draft.set([...path, 'models'], compact({ ...models, [slot]: compact(settings) }));

  return (
    <div className="space-y-2">
      <Field
        label={SLOTS[slot].label}
        help={
          <>
            {SLOTS[slot].help} {!own?.model && <span className="text-accent-ink">{origin}</span>}
          </>
        }
        error={modelProblem?.message}
      >
        <ModelCheck settings={applied}>
          <ModelPicker
            value={own?.model}
            placeholder={inherited.model}
            first={
              own ? [{ value: INHERIT, label: `Go back to ${inherited.model}`, description: origin }] : []
            }
            onChange={(model) => change(model === INHERIT ? {} : withModel({ ...own }, model, applied.model))}
          />
        </ModelCheck>
      </Field>
      <details className="group" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary className="flex w-fit cursor-pointer list-none flex-wrap items-center gap-1 rounded font-medium text-muted text-xs hover:text-ink">
          <ChevronRight className="size-3.5 transition-transform group-open:rotate-90" />
          Fallbacks and options
          {fallbackCount > 0 && <Badge>{countOf(fallbackCount, 'fallback')}</Badge>}
          {optionCount > 0 && <Badge>{countOf(optionCount, 'option')}</Badge>}
        </summary>
        <div className="mt-2 space-y-3 rounded-lg border bg-subtle p-3">
          {!own && fallbackCount + optionCount > 0 && (
            <p className="text-muted text-xs">
              These are inherited too. Changing one makes a copy of them here.
            </p>
          )}
          <ModelOptions
            own={own}
            inherited={inherited}
            fallbackError={fallbackProblem?.message}
            onChange={change}
          />
        </div>
      </details>
    </div>
  );
}
