import { lookUp } from '@tandem/agents-core/definition';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { ApiError, api, type Item } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Sheet } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { KeyValueEditor } from '../../ui/key-value-editor.tsx';
import { Checkbox } from '../../ui/toggles.tsx';
import { useLiveAgents } from '../api-keys/live-agents.ts';
import { type Destination, EVENT_LABELS, refreshDestinations } from './destination.ts';

export type SavedDestination = Destination & { secret?: string };

interface DestinationFormProps {
  /** Without it, a new one is made. */
  destination?: Destination;
  onClose(saved?: SavedDestination): void;
}

export function DestinationForm({ destination, onClose }: DestinationFormProps): ReactNode {
  const { path } = useProject();
  const agents = useLiveAgents().data ?? {};
  const [name, setName] = useState(destination?.name ?? '');
  const [url, setUrl] = useState(destination?.url ?? '');
  const [eventTypes, setEventTypes] = useState<string[]>(destination?.eventTypes ?? []);
  const [agentIds, setAgentIds] = useState(destination?.agentIds ?? []);
  const [keepsHeaders, setKeepsHeaders] = useState(!!destination?.headerNames.length);
  const [headers, setHeaders] = useState<Record<string, string>>();

  const saving = useMutation({
    gcTime: 0,
    meta: { showsError: true },
    async mutationFn() {
      const body = { name: name.trim(), url: url.trim(), eventTypes, agentIds };
      const collection = `${path}/webhook-destinations`;
      const [write, target] = destination
        ? [api.patch, `${collection}/${destination.id}`]
        : [api.post, collection];
      const saved = await write<Item<SavedDestination>>(
        target,
        keepsHeaders ? body : { ...body, headers: headers ?? {} },
      );
      await refreshDestinations(path);
      return saved.data;
    },
    onSuccess: (saved) => onClose(saved),
  });
  const problems = (saving.error instanceof ApiError && saving.error.body.errors) || [];
  const errorIn = (field: string): string | undefined =>
    problems.find(({ pointer }) => pointer.split('/')[1] === field)?.detail;
  const agentChoices = [...new Set([...Object.keys(agents), ...(destination?.agentIds ?? [])])].map(
    (id): Choice => [id, lookUp(agents, id)?.name ?? id],
  );

  return (
    <Sheet
      open
      onOpenChange={() => onClose()}
      title={destination ? 'Edit webhook' : 'Create a webhook'}
      description="Changes apply at once, on every branch."
      onSubmit={() => saving.mutate()}
      footer={
        <>
          <Button onClick={() => onClose()}>Cancel</Button>
          <Button type="submit" variant="primary" loading={saving.isPending}>
            Save webhook
          </Button>
        </>
      }
    >
      {saving.error && problems.length === 0 && <Notice tone="danger">{saving.error.message}</Notice>}
      <Field label="Name" error={errorIn('name') && 'Give it a name.'}>
        <Input
          maxLength={255}
          placeholder="Help desk"
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
      <Field label="URL" error={errorIn('url')}>
        <Input
          placeholder="https://example.com/webhooks"
          value={url}
          onChange={({ target }) => setUrl(target.value)}
        />
      </Field>
      <Field group label="Send when" error={errorIn('eventTypes')}>
        <Choices choices={Object.entries(EVENT_LABELS)} chosen={eventTypes} onChange={setEventTypes} />
      </Field>
      {agentChoices.length > 0 && (
        <Field
          group
          optional
          label="Only for these agents"
          help="With none ticked, it is for all."
          error={errorIn('agentIds')}
        >
          <Choices choices={agentChoices} chosen={agentIds} onChange={setAgentIds} />
        </Field>
      )}
      <Field
        group
        optional
        label="Headers"
        help="Stored encrypted, and not shown again."
        error={errorIn('headers')}
      >
        {keepsHeaders ? (
          <div className="flex items-center justify-between gap-3">
            <span className="wrap-anywhere font-mono text-xs">{destination?.headerNames.join(', ')}</span>
            <Button size="sm" onClick={() => setKeepsHeaders(false)}>
              Replace headers
            </Button>
          </div>
        ) : (
          <KeyValueEditor keyLabel="Header" addLabel="Add header" value={headers} onChange={setHeaders} />
        )}
      </Field>
    </Sheet>
  );
}

type Choice = [value: string, label: string];

function Choices({
  choices,
  chosen,
  onChange,
}: {
  choices: Choice[];
  chosen: string[];
  onChange(chosen: string[]): void;
}): ReactNode {
  return (
    <div className="grid gap-2 sm:grid-cols-2">
      {choices.map(([value, label]) => (
        <Checkbox
          key={value}
          label={label}
          checked={chosen.includes(value)}
          onChange={(checked) =>
            onChange(checked ? [...chosen, value] : chosen.filter((each) => each !== value))
          }
        />
      ))}
    </div>
  );
}
