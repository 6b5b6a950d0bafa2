import { lookUp } from '@tandem/agents-core/definition';
import { type ReactNode, useState } from 'react';
import { useProject } from '../../data/project.ts';
import { unusedId } from '../../draft/unused-id.ts';
import { useDefinition, useDraft } from '../../draft/use-draft.ts';
import { navigate } from '../../routing/location.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { type Option, Select } from '../../ui/select.tsx';
import { draftPath, KINDS, type Kind, triggerHref } from './places.ts';
import { ownTimeZone } from './timing-fields.tsx';

const KIND_OPTIONS: Option<Kind>[] = [
  { value: 'schedule', label: 'On a schedule', description: 'Every morning, every hour, or once' },
  {
    value: 'webhook',
    label: 'When a webhook arrives',
    description: 'From GitHub, Slack, Stripe or your own app',
  },
];

export function CreateTriggerDialog({ onClose }: { onClose(): void }): ReactNode {
  const project = useProject();
  const draft = useDraft();
  const { agents = {} } = useDefinition();
  const options = Object.values(agents).map(({ id, name }) => ({ value: id, label: name }));
  const [kind, setKind] = useState<Kind>('schedule');
  const [name, setName] = useState('');
  const [agentId, setAgentId] = useState(options.length === 1 ? options[0]?.value : undefined);
  const [isSent, setSent] = useState(false);

  function create(): void {
    setSent(true);
    if (!name.trim() || !agentId) return;
    const id = unusedId(name, kind, lookUp(agents, agentId)?.[KINDS[kind].field]);
    const place = { agentId, kind, id };
    const timing = kind === 'schedule' && { cronExpression: '0 9 * * 1-5', cronTimezone: ownTimeZone() };
    draft.set(draftPath(place), { id, name: name.trim(), ...timing });
    navigate(triggerHref(project, place));
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button type="submit" variant="primary">
        Create {kind}
      </Button>
    </>
  );
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title="Create a trigger"
      description="It does nothing until you save."
      onSubmit={create}
      footer={footer}
    >
      <Field label="Name" error={isSent && !name.trim() ? 'Give the trigger a name.' : undefined}>
        <Input
          value={name}
          maxLength={255}
          placeholder={kind === 'schedule' ? 'Morning summary' : 'New order'}
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
      <Field label="When it starts">
        <Select value={kind} onChange={setKind} options={KIND_OPTIONS} />
      </Field>
      <Field label="Agent" error={isSent && !agentId ? 'Choose the agent that it starts.' : undefined}>
        <Select value={agentId} onChange={setAgentId} options={options} />
      </Field>
    </Dialog>
  );
}
