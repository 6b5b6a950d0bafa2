import type { Hook } from '@tandem/agents-core/definition';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDraft, useDraftField, useDraftState, useDraftText, useProblems } from '../../draft/use-draft.ts';
import { Notice } from '../../ui/badge.tsx';
import { Combobox } from '../../ui/combobox.tsx';
import { Field } from '../../ui/field.tsx';
import { Input, NumberInput, Textarea } from '../../ui/input.tsx';
import { type ChoiceProps, Select } from '../../ui/select.tsx';
import { Segmented } from '../../ui/tabs.tsx';
import { placeHook, renameHook } from './edit-hooks.ts';
import { POINT_OPTIONS, POINTS } from './points.ts';
import { type Reach, unmatchedIn } from './reach.ts';

/** No id holds a space. */
const EVERY_AGENT = 'every agent';

const ON_ERROR = [
  { value: 'proceed', label: 'Carry on without it', description: 'For hooks that only tidy up.' },
  { value: 'abort', label: 'Stop the run', description: 'For rules that must never be skipped.' },
] as const;

type AgentSelectProps = Pick<ChoiceProps, 'value' | 'className' | 'aria-label'> & {
  onChange(agentId: string | undefined): void;
};

export function AgentSelect({ value = EVERY_AGENT, onChange, ...props }: AgentSelectProps): ReactNode {
  const agents = useDraftState(({ definition }) => definition.agents);
  const options = Object.values(agents ?? {}).map(({ id, name }) => ({ value: id, label: name || id }));
  return (
    <Select
      {...props}
      value={value}
      onChange={(chosen) => onChange(chosen === EVERY_AGENT ? undefined : chosen)}
      options={[{ value: EVERY_AGENT, label: 'Every agent' }, ...options]}
    />
  );
}

export function HookFields({ hook, reach }: { hook: Hook; reach: Reach }): ReactNode {
  const draft = useDraft();
  const { id, hookPoint, agentId } = hook;
  const [nameProblem] = useProblems(['hooks', id, 'name']);
  const description = useDraftText(['hookDefinitions', hook.hookDefinitionId, 'description']);
  return (
    <>
      <Field label="Name" error={nameProblem?.message}>
        <Input
          value={hook.name}
          onChange={({ target }) =>
            draft.edit((project) => renameHook(project, hook, target.value), `${id}/name`)
          }
        />
      </Field>
      <Field label="Description" optional error={description.error}>
        <Textarea {...description.input} className="min-h-8" placeholder="A note for your team" />
      </Field>
      <div className="grid gap-4 sm:grid-cols-2">
        <Field label="When it runs">
          <Select
            value={hookPoint}
            onChange={(point) => draft.edit((project) => placeHook(project, id, point, agentId))}
            options={POINT_OPTIONS}
          />
        </Field>
        <Field label="Applies to">
          <AgentSelect
            value={agentId}
            onChange={(chosen) => draft.edit((project) => placeHook(project, id, hookPoint, chosen))}
          />
        </Field>
      </div>
      <ToolsField hook={hook} reach={reach} />
      <Field label="If the hook fails" help="It fails when its code has an error or takes too long.">
        <Select
          value={hook.onError ?? 'proceed'}
          onChange={(chosen) => draft.set(['hooks', id, 'onError'], chosen)}
          options={ON_ERROR}
        />
      </Field>
    </>
  );
}

function ToolsField({ hook, reach }: { hook: Hook; reach: Reach }): ReactNode {
  const { value: tools, set, error } = useDraftField<string[]>(['hooks', hook.id, 'tools']);
  const { subject } = POINTS[hook.hookPoint];
  const unmatched = unmatchedIn(hook, reach);
  const help = tools
    ? 'A * stands for any text, as in search_*'
    : subject === 'tool' && 'Hand-offs between sub-agents count as tools too.';
  return (
    <Field label={`For which ${subject}s`} group help={help} error={error}>
      <Segmented
        label="How many"
        value={tools ? 'chosen' : 'all'}
        onChange={(mode) => set(mode === 'all' ? undefined : (tools ?? []))}
        options={[
          { value: 'all', label: `Every ${subject}` },
          { value: 'chosen', label: 'Only chosen' },
        ]}
      />
      {tools && (
        <div className="flex flex-wrap items-center gap-1.5">
          {[...new Set(tools)].map((glob) => (
            <span key={glob} className="flex h-8 min-w-0 items-center gap-1 rounded-md bg-hover pr-1 pl-2.5">
              <span className="truncate font-mono text-xs">{glob}</span>
              <button
                type="button"
                aria-label={`Remove ${glob}`}
                onClick={() => set(tools.filter((other) => other !== glob))}
                className="rounded p-1 text-muted hover:text-ink"
              >
                <X />
              </button>
            </span>
          ))}
          <Combobox
            allowCustom
            aria-label={`Add a ${subject}`}
            placeholder={`Add a ${subject}…`}
            className="w-44"
            value={undefined}
            onChange={(name) => set([...new Set([...tools, name])])}
            options={reach.callables
              .filter(({ name }) => !tools.includes(name))
              .map(({ name, origin }) => ({ value: name, label: name, description: origin }))}
          />
        </div>
      )}
      {tools?.length === 0 && <Notice tone="warning">It never runs until you add a {subject}.</Notice>}
      {unmatched.length > 0 && (
        <Notice tone="warning">
          No {subject} here matches {unmatched.map((glob) => `“${glob}”`).join(' or ')}. Add one of your own
          instead.
        </Notice>
      )}
    </Field>
  );
}

export function LimitFields({ hookId }: { hookId: string }): ReactNode {
  const path = ['hooks', hookId, 'sandboxConfig'];
  const timeout = useDraftField<number>([...path, 'timeout']);
  const memory = useDraftField<number>([...path, 'memoryMb']);
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <Field label="Time limit in milliseconds" optional error={timeout.error}>
        <NumberInput value={timeout.value} onChange={timeout.set} placeholder="The server's default" />
      </Field>
      <Field label="Memory limit in MB" optional error={memory.error}>
        <NumberInput value={memory.value} onChange={memory.set} placeholder="The server's default" />
      </Field>
    </div>
  );
}
