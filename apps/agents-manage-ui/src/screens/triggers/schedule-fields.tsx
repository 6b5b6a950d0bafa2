import type { JsonObject, Path } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { useBranches } from '../../data/project.ts';
import { useDraftField } from '../../draft/use-draft.ts';
import { MAIN_BRANCH } from '../../routing/routes.ts';
import { JsonEditor } from '../../ui/code-editor.tsx';
import { Field } from '../../ui/field.tsx';
import { More } from '../../ui/more.tsx';
import { Card, Section } from '../../ui/page.tsx';
import { Select } from '../../ui/select.tsx';
import { MessageSection, NumberField } from './parts.tsx';
import type { Trigger } from './places.ts';
import { TimingFields } from './timing-fields.tsx';

export function ScheduleFields({ path, schedule }: { path: Path; schedule: Trigger }): ReactNode {
  const payload = useDraftField<JsonObject>([...path, 'payload']);
  const ref = useDraftField<string>([...path, 'ref']);
  const branches = useBranches().data ?? [];
  return (
    <>
      <Section title="When it runs">
        <Card>
          <TimingFields path={path} schedule={schedule} />
        </Card>
      </Section>
      <MessageSection
        path={path}
        help="Each run starts a new conversation with this."
        placeholder="Summarize yesterday's open tickets."
      >
        <More label={payload.value ? 'Data (set), branch and retries' : 'Data, branch and retries'}>
          <Field
            label="Data"
            optional
            help="Goes along with the message, which can use its fields as {{name}}."
            error={payload.error}
          >
            <JsonEditor label="Data" value={payload.value} onChange={payload.set} />
          </Field>
          <Field label="Branch" help="The version of the agent that runs.">
            <Select
              value={ref.value || MAIN_BRANCH}
              onChange={(name) => ref.set(name === MAIN_BRANCH ? undefined : name)}
              options={branches.map(({ baseName }) => ({ value: baseName, label: baseName }))}
            />
          </Field>
          <div className="grid grid-cols-1 gap-4 sm:grid-cols-3">
            <NumberField path={[...path, 'maxRetries']} label="Retries" byDefault={1} />
            <NumberField path={[...path, 'retryDelaySeconds']} label="Seconds between tries" byDefault={60} />
            <NumberField path={[...path, 'timeoutSeconds']} label="Time limit in seconds" byDefault={780} />
          </div>
        </More>
      </MessageSection>
    </>
  );
}
