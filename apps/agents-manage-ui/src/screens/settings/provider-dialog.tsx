import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api } from '../../data/api.ts';
import { queryClient } from '../../data/query-client.ts';
import { Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { Select } from '../../ui/select.tsx';
import { toast } from '../../ui/toast.tsx';
import { type Provider, tryModel, useCatalogue, useProvidersPath } from './providers.ts';

interface ProviderDialogProps {
  /** The one that is chosen at first. */
  providerId?: string;
  /** Given the model that answered the test. */
  onConnected?(model: string): void;
  onClose(): void;
}

interface Entries {
  apiKey: string;
  baseURL: string;
  modelName: string;
}

function entriesOf(provider: Provider | undefined): Entries {
  const modelName = provider?.suggestedModels[0]?.slice(provider.id.length + 1) ?? '';
  return { apiKey: '', baseURL: provider?.baseURL ?? '', modelName };
}

/** Stores the key and tests it. A first key that fails is taken back, so that "connected" stays true. */
async function connect(path: string, provider: Provider, { modelName, ...key }: Entries): Promise<string> {
  const model = `${provider.id}/${modelName.trim()}`;
  await api.put(`${path}/${provider.id}`, { apiKey: key.apiKey, baseURL: key.baseURL.trim() });
  const { ok, error } = await tryModel(path, { model });
  if (ok) return model;
  if (provider.source === 'stored') throw new Error(`Saved, but the test failed. ${error}`);
  await api.delete(`${path}/${provider.id}`);
  throw new Error(`The test failed, so nothing was saved. ${error}`);
}

export function ProviderDialog({ providerId, onConnected, onClose }: ProviderDialogProps): ReactNode {
  const path = useProvidersPath();
  const providers = useCatalogue().data?.providers.filter(({ source }) => source !== 'environment') ?? [];
  const [id, setId] = useState(providerId ?? providers[0]?.id);
  const provider = providers.find((each) => each.id === id);
  const [entries, setEntries] = useState(() => entriesOf(provider));
  const connecting = useMutation({
    mutationFn: (chosen: Provider) => connect(path, chosen, entries),
    meta: { showsError: true },
    gcTime: 0,
    onSettled: () => queryClient.invalidateQueries({ queryKey: [path] }),
    onSuccess(model) {
      toast.success(`Connected. ${model} answered.`);
      onConnected?.(model);
      onClose();
    },
  });
  if (!provider) return null;

  const needsKey = provider.requires.includes('apiKey');
  const needsUrl = provider.requires.includes('baseURL');
  const entry = (name: keyof Entries): Parameters<typeof Input>[0] => ({
    value: entries[name],
    spellCheck: false,
    onChange: ({ target }) => setEntries({ ...entries, [name]: target.value }),
  });
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title="Connect a model provider"
      description="Every project here can use it. The key is stored encrypted, and is never shown again."
      onSubmit={() => connecting.mutate(provider)}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" loading={connecting.isPending}>
            Test and connect
          </Button>
        </>
      }
    >
      <Field label="Provider">
        <Select
          value={id}
          options={providers.map((each) => ({ value: each.id, label: each.name }))}
          onChange={(next) => {
            setId(next);
            setEntries(entriesOf(providers.find((each) => each.id === next)));
            connecting.reset();
          }}
        />
      </Field>
      {(needsUrl || provider.baseURL) && (
        <Field
          label="Server URL"
          optional={!needsUrl}
          help={id === 'custom' && 'For Ollama on the same machine as this server: http://localhost:11434/v1'}
        >
          <Input type="url" required={needsUrl} {...entry('baseURL')} />
        </Field>
      )}
      <Field label="API key" optional={!needsKey}>
        <Input type="password" autoComplete="new-password" required={needsKey} {...entry('apiKey')} />
      </Field>
      <Field label={id === 'azure' ? 'Deployment to test' : 'Model to test'} help="It is asked for one word.">
        <Input required pattern=".*\S.*" {...entry('modelName')} />
      </Field>
      {connecting.error && <Notice tone="danger">{connecting.error.message}</Notice>}
    </Dialog>
  );
}
