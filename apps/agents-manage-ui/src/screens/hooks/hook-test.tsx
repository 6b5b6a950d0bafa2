import type { Hook, HookDefinition, JsonObject } from '@tandem/agents-core/definition';
import { useMutation } from '@tanstack/react-query';
import { History } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, type Item } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { JsonEditor } from '../../ui/code-editor.tsx';
import { Combobox } from '../../ui/combobox.tsx';
import { Field } from '../../ui/field.tsx';
import { NumberInput } from '../../ui/input.tsx';
import { KeyValueEditor } from '../../ui/key-value-editor.tsx';
import { More } from '../../ui/more.tsx';
import { Section } from '../../ui/page.tsx';
import { SchemaForm, TextValueInput } from '../../ui/schema-form.tsx';
import { LoadingState } from '../../ui/states.tsx';
import { Checkbox } from '../../ui/toggles.tsx';
import { TestRun } from '../functions/test-run.tsx';
import { firesFor } from './applying-hooks.ts';
import { HookOutcome, type HookReport } from './hook-outcome.tsx';
import { POINTS } from './points.ts';
import type { Callable } from './reach.ts';
import { RecordedCallDialog } from './recorded-call-dialog.tsx';
import { type Call, useLinkedCall } from './recorded-calls.ts';
import { inputsReadBy, occursAt, sampleOf } from './sample.ts';

interface Surroundings {
  headers?: Record<string, string>;
  usage?: { inputTokens?: number; cost?: number };
  variableBag?: JsonObject;
}

interface HookTestProps {
  hook: Hook;
  code: HookDefinition;
  callables: Callable[];
}

function firstCall({ hook, callables }: HookTestProps): Call {
  const fitting = callables.find(({ aliases }) => firesFor(hook, aliases));
  const example = POINTS[hook.hookPoint].subject === 'tool' ? 'example_tool' : 'delegate_to_example';
  return { name: fitting?.name ?? hook.tools?.[0]?.replaceAll('*', 'example') ?? example, args: {} };
}

export function HookTest(props: HookTestProps): ReactNode {
  const { hook, code, callables } = props;
  const { hookPoint, sandboxConfig } = hook;
  const { path, ref } = useProject();
  const linked = useLinkedCall();
  const [edited, setCall] = useState<Call>();
  const [surroundings, setSurroundings] = useState<Surroundings>({});
  const [picking, setPicking] = useState(false);

  const call = edited ?? linked.data ?? firstCall(props);
  const known = callables.find(({ aliases }) => aliases.includes(call.name));
  const { executeCode, dependencies } = code;
  const request = {
    hookPoint,
    executeCode,
    dependencies,
    sandboxConfig,
    sample: sampleOf(hookPoint, call, known),
    ...surroundings,
  };
  const run = useMutation({
    meta: { showsError: true },
    mutationFn: async (body: typeof request) =>
      (await api.post<Item<HookReport>>(`${path}/hooks/test`, body, { query: { ref } })).data,
  });
  const fires =
    firesFor(hook, known?.aliases ?? [call.name]) && occursAt(hookPoint, known?.name ?? call.name);

  return (
    <Section
      title="Test run"
      actions={
        <Button size="sm" className="-my-1" icon={History} onClick={() => setPicking(true)}>
          Use a recorded call
        </Button>
      }
    >
      {linked.isLoading ? (
        <LoadingState />
      ) : (
        <TestRun
          run={run}
          request={request}
          outcome={(report, sent) => (
            <HookOutcome hook={{ ...hook, hookPoint: sent.hookPoint }} sample={sent.sample} report={report} />
          )}
        >
          {linked.error && !edited && <Notice tone="danger">{linked.error.message}</Notice>}
          <CallFields {...props} call={call} known={known} onChange={setCall} />
          {!fires && (
            <Notice>
              In a conversation, this hook would not run for this call. The test runs it anyway.
            </Notice>
          )}
          <SurroundingFields value={surroundings} onChange={setSurroundings} />
        </TestRun>
      )}
      {picking && (
        <RecordedCallDialog
          hook={hook}
          onClose={() => setPicking(false)}
          onPick={(picked) => {
            setCall(picked);
            setPicking(false);
            run.reset();
          }}
        />
      )}
    </Section>
  );
}

function CallFields({
  hook: { hookPoint },
  code,
  callables,
  call,
  known,
  onChange,
}: HookTestProps & { call: Call; known?: Callable; onChange(call: Call): void }): ReactNode {
  const isTool = POINTS[hookPoint].subject === 'tool';
  const change = (part: Partial<Call>): void => onChange({ ...call, ...part });
  return (
    <>
      <Field label={isTool ? 'Tool' : 'Hand-off'}>
        <Combobox
          allowCustom
          value={call.name}
          onChange={(name) => change({ name, args: {} })}
          options={callables.map(({ name, origin }) =>
            isTool ? { value: name, label: name, description: origin } : { value: name, label: origin },
          )}
        />
      </Field>
      {isTool && (
        <SchemaForm
          label="Sample inputs"
          schema={known?.inputSchema ?? inputsReadBy(code.executeCode)}
          value={call.args}
          onChange={(args) => change({ args })}
        />
      )}
      {hookPoint === 'before-delegation' && known?.handOff?.kind !== 'transfer' && (
        <Field label="The task">
          <TextValueInput
            schema={{ type: 'string' }}
            value={call.args.message}
            onChange={(message) => change({ args: { message } })}
          />
        </Field>
      )}
      {hookPoint.startsWith('after') && (
        <Field label={isTool ? 'Sample result' : 'Sample answer'} help={isTool && 'Text or JSON.'}>
          <TextValueInput
            schema={isTool ? {} : { type: 'string' }}
            value={call.result}
            onChange={(result) => change({ result })}
          />
        </Field>
      )}
      {hookPoint === 'after-result' && (
        <Checkbox
          label="The tool failed"
          checked={call.isError === true}
          onChange={(isError) => change({ isError })}
        />
      )}
    </>
  );
}

function SurroundingFields({
  value,
  onChange,
}: {
  value: Surroundings;
  onChange(value: Surroundings): void;
}): ReactNode {
  const { headers, usage, variableBag } = value;
  const change = (part: Surroundings): void => onChange({ ...value, ...part });
  return (
    <More label="The conversation so far">
      <Field label="The caller's headers" group>
        <KeyValueEditor
          value={headers}
          onChange={(next) => change({ headers: next })}
          keyLabel="Header"
          addLabel="Add header"
        />
      </Field>
      <div className="grid grid-cols-2 gap-3">
        <Field label="Tokens used">
          <NumberInput
            min={0}
            placeholder="0"
            value={usage?.inputTokens}
            onChange={(inputTokens) => change({ usage: { ...usage, inputTokens } })}
          />
        </Field>
        <Field label="Cost in US dollars">
          <NumberInput
            min={0}
            step="any"
            placeholder="0"
            value={usage?.cost}
            onChange={(cost) => change({ usage: { ...usage, cost } })}
          />
        </Field>
      </div>
      <Field label="Values that hooks remember" group>
        <JsonEditor
          label="Values that hooks remember"
          minHeight="3rem"
          placeholder='{ "refunds": 2 }'
          value={variableBag}
          onChange={(next) => change({ variableBag: next })}
        />
      </Field>
    </More>
  );
}
