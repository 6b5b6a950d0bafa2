import { useMutation } from '@tanstack/react-query';
import { Cpu, Plus, Sparkles } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '../../data/api.ts';
import { queryClient } from '../../data/query-client.ts';
import { useDraft } from '../../draft/use-draft.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { useConfirm } from '../../ui/confirm.tsx';
import { List, ListRow } from '../../ui/list.tsx';
import { Section } from '../../ui/page.tsx';
import { EmptyState, Loaded } from '../../ui/states.tsx';
import { toast } from '../../ui/toast.tsx';
import { ProviderDialog } from './provider-dialog.tsx';
import { isMock, type Provider, useCatalogue, useProvidersPath } from './providers.ts';

function describeSource({ source, baseURL }: Provider): string {
  if (source === 'environment') return 'Set in the server’s environment';
  if (source === 'gateway') return 'Reached through Vercel AI Gateway';
  return baseURL ?? 'Its key is stored encrypted';
}

export function ProviderList(): ReactNode {
  const catalogue = useCatalogue();
  const [editing, setEditing] = useState<string>();
  const draft = useDraft();
  const connected = catalogue.data?.providers.filter(({ configured }) => configured) ?? [];
  const next = catalogue.data?.providers.find(({ configured }) => !configured);

  function leaveMock(model: string): void {
    if (!isMock(draft.getState().definition.models?.base?.model)) return;
    draft.set(['models', 'base', 'model'], model);
    toast.success(`Save to use ${model} in place of the mock model.`);
  }

  const add = next && (
    <Button icon={Plus} onClick={() => setEditing(next.id)}>
      Connect provider
    </Button>
  );
  return (
    <Section
      title="Model providers"
      description="Shared by all your projects. Changes here apply at once."
      actions={connected.length > 0 && add}
    >
      <Loaded query={catalogue}>
        {() =>
          connected.length === 0 ? (
            <EmptyState
              icon={Sparkles}
              className="py-8"
              title="No provider is connected"
              description="For real answers, add a key from Anthropic, OpenAI, Google or another provider, or the URL of a local model."
              action={add}
            />
          ) : (
            <List>
              {connected.map((provider) => (
                <ProviderRow key={provider.id} provider={provider} onEdit={() => setEditing(provider.id)} />
              ))}
            </List>
          )
        }
      </Loaded>
      {editing && (
        <ProviderDialog providerId={editing} onConnected={leaveMock} onClose={() => setEditing(undefined)} />
      )}
    </Section>
  );
}

function ProviderRow({ provider, onEdit }: { provider: Provider; onEdit(): void }): ReactNode {
  const path = useProvidersPath();
  const confirm = useConfirm();
  const removal = useMutation({
    mutationFn: () => api.delete(`${path}/${provider.id}`),
    onSuccess: () => queryClient.invalidateQueries({ queryKey: [path] }),
  });

  async function disconnect(): Promise<void> {
    const title = `Disconnect ${provider.name}?`;
    const description = 'Its key is deleted. Agents that use its models stop answering, in every project.';
    if (await confirm({ title, description, confirmLabel: 'Disconnect provider', danger: true }))
      removal.mutate();
  }

  return (
    <ListRow
      icon={provider.id === 'custom' ? Cpu : Sparkles}
      tone="accent"
      title={provider.name}
      description={describeSource(provider)}
      meta={<Badge tone="success">Connected</Badge>}
      actions={
        provider.source === 'stored' && (
          <>
            <Button size="sm" aria-label={`Change ${provider.name}`} onClick={onEdit}>
              Change
            </Button>
            <Button size="sm" variant="ghost" aria-label={`Disconnect ${provider.name}`} onClick={disconnect}>
              Disconnect
            </Button>
          </>
        )
      }
    />
  );
}
