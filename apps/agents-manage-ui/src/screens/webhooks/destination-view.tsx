import { lookUp } from '@tandem/agents-core/definition';
import { useMutation } from '@tanstack/react-query';
import { Ellipsis, Pause, Pencil, RefreshCw, Send, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, type Item } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { navigate } from '../../routing/location.ts';
import { Badge, Notice } from '../../ui/badge.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { useConfirm } from '../../ui/confirm.tsx';
import { Menu, MenuItem, MenuSeparator } from '../../ui/menu.tsx';
import { Card, PageHeader, Section } from '../../ui/page.tsx';
import { useLiveAgents } from '../api-keys/live-agents.ts';
import { Deliveries } from './deliveries.tsx';
import { type Destination, EVENT_LABELS, refreshDestinations } from './destination.ts';
import { DestinationForm } from './destination-form.tsx';

interface DestinationViewProps {
  destination: Destination;
  onSecret(secret: string): void;
}

export function DestinationView({ destination, onSecret }: DestinationViewProps): ReactNode {
  const { path: projectPath, href } = useProject();
  const path = `${projectPath}/webhook-destinations/${destination.id}`;
  const confirm = useConfirm();
  const [editing, setEditing] = useState(false);
  const test = useMutation({
    mutationFn: async () =>
      (await api.post<Item<{ responseStatus: number | null; error: string | null }>>(`${path}/test`)).data,
  });
  const change = useMutation({
    mutationFn: (request: () => Promise<unknown>) => request(),
    onSettled: () => refreshDestinations(projectPath),
  });
  const setEnabled = (enabled: boolean): void => change.mutate(() => api.patch(path, { enabled }));

  async function replaceSecret(): Promise<void> {
    const description = 'The old one stops working at once, so the receiver needs the new one straight away.';
    if (
      !(await confirm({ title: 'Replace the signing secret?', description, confirmLabel: 'Replace secret' }))
    )
      return;
    change.mutate(async () =>
      onSecret((await api.post<Item<{ secret: string }>>(`${path}/rotate-secret`)).data.secret),
    );
  }

  async function remove(): Promise<void> {
    const title = `Delete “${destination.name}”?`;
    const description = 'Nothing more is sent, and its deliveries are forgotten. This cannot be undone.';
    if (!(await confirm({ title, description, confirmLabel: 'Delete webhook', danger: true }))) return;
    navigate(href('webhooks'));
    change.mutate(() => api.delete(path));
  }

  return (
    <>
      <PageHeader
        title={destination.name}
        back={{ href: href('webhooks'), label: 'Webhooks' }}
        actions={
          <>
            <Button icon={Send} loading={test.isPending} onClick={() => test.mutate()}>
              Send test
            </Button>
            <Button icon={Pencil} onClick={() => setEditing(true)}>
              Edit
            </Button>
            <Menu trigger={<IconButton label="More actions" icon={Ellipsis} />}>
              {destination.enabled && (
                <MenuItem icon={Pause} onSelect={() => setEnabled(false)}>
                  Turn off
                </MenuItem>
              )}
              <MenuItem icon={RefreshCw} onSelect={replaceSecret}>
                Replace secret
              </MenuItem>
              <MenuSeparator />
              <MenuItem icon={Trash2} danger onSelect={remove}>
                Delete webhook
              </MenuItem>
            </Menu>
          </>
        }
      />
      {!destination.enabled && (
        <Notice
          tone="warning"
          action={
            <Button size="sm" onClick={() => setEnabled(true)}>
              Turn on
            </Button>
          }
        >
          This webhook is off. What happens meanwhile is not sent later.
        </Notice>
      )}
      {test.data && (
        <Notice tone={test.data.error ? 'danger' : 'success'}>
          {test.data.error ??
            `The test arrived. The receiver answered with status ${test.data.responseStatus}.`}
        </Notice>
      )}
      <Summary destination={destination} />
      <Section
        title="Recent deliveries"
        description="Each is tried up to three times, and listed for a week."
      >
        <Deliveries destinationId={destination.id} />
      </Section>
      {editing && (
        <DestinationForm
          destination={destination}
          onClose={() => {
            setEditing(false);
            test.reset();
          }}
        />
      )}
    </>
  );
}

function Summary({ destination }: { destination: Destination }): ReactNode {
  const { url, eventTypes, agentIds, headerNames } = destination;
  const agents = useLiveAgents().data;
  return (
    <Card>
      <dl className="wrap-anywhere grid grid-cols-[auto_1fr] items-baseline gap-x-6 gap-y-2.5 [&_dt]:text-muted">
        <dt>URL</dt>
        <dd className="font-mono text-xs">{url}</dd>
        <dt>Sent when</dt>
        <dd className="flex flex-wrap gap-1.5">
          {eventTypes.map((type) => (
            <Badge key={type} title={type}>
              {EVENT_LABELS[type]}
            </Badge>
          ))}
        </dd>
        <dt>Agents</dt>
        <dd>{agentIds.map((id) => lookUp(agents, id)?.name ?? id).join(', ') || 'All'}</dd>
        <dt>Headers</dt>
        <dd>{headerNames.join(', ') || 'None'}</dd>
      </dl>
    </Card>
  );
}
