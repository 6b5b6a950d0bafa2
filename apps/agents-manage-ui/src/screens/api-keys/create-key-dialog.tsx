import type { AgentDefinition } from '@tandem/agents-core/definition';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, type Item } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { queryClient } from '../../data/query-client.ts';
import { Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { CodeBlock } from '../../ui/code-block.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { Select } from '../../ui/select.tsx';
import { CallSnippets } from './call-snippets.tsx';

const DAY_MS = 86_400_000;
const NEVER = 'never';
const LIFETIMES = [
  { value: NEVER, label: 'Never' },
  { value: '7', label: 'In 7 days' },
  { value: '30', label: 'In 30 days' },
  { value: '90', label: 'In 90 days' },
  { value: '365', label: 'In a year' },
];

export function CreateKeyDialog({
  agents,
  onClose,
}: {
  agents: AgentDefinition[];
  onClose(): void;
}): ReactNode {
  const { path } = useProject();
  const [name, setName] = useState('');
  const [agentId, setAgentId] = useState(agents[0]?.id ?? '');
  const [days, setDays] = useState(NEVER);
  const creation = useMutation({
    gcTime: 0,
    mutationFn: () =>
      api.post<Item<{ key: string }>>(`${path}/api-keys`, {
        agentId,
        name: name.trim() || undefined,
        expiresAt: days === NEVER ? undefined : new Date(Date.now() + Number(days) * DAY_MS),
      }),
    onSuccess: () => void queryClient.invalidateQueries({ queryKey: [path, 'api-keys'] }),
  });
  const key = creation.data?.data.key;

  if (key)
    return (
      <Dialog
        key="created"
        open
        onOpenChange={onClose}
        className="max-w-2xl"
        title="Your new API key"
        footer={
          <Button variant="primary" onClick={onClose}>
            Done
          </Button>
        }
      >
        <Notice tone="warning">Copy it now, and keep it on a server. It is not shown again.</Notice>
        <CodeBlock code={key} />
        <CallSnippets agentId={agentId} apiKey={key} />
      </Dialog>
    );
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title="Create an API key"
      description="A key lets an app talk to one agent, as it is saved on the main branch."
      onSubmit={() => creation.mutate()}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" loading={creation.isPending}>
            Create key
          </Button>
        </>
      }
    >
      <Field label="Name" optional help="Say where it is used, so that you know later which one to revoke.">
        <Input
          maxLength={255}
          placeholder="Website chat"
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
      <div className="grid gap-4 sm:grid-cols-2">
        <Field label="Agent">
          <Select
            value={agentId}
            onChange={setAgentId}
            options={agents.map((agent) => ({ value: agent.id, label: agent.name }))}
          />
        </Field>
        <Field label="Expires">
          <Select value={days} onChange={setDays} options={LIFETIMES} />
        </Field>
      </div>
    </Dialog>
  );
}
