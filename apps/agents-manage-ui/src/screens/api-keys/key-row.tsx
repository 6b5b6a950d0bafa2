import { useMutation } from '@tanstack/react-query';
import { Code, KeyRound, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { queryClient } from '../../data/query-client.ts';
import { Badge } from '../../ui/badge.tsx';
import { IconButton } from '../../ui/button.tsx';
import { useConfirm } from '../../ui/confirm.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { ListRow } from '../../ui/list.tsx';
import { RelativeTime } from '../../ui/relative-time.tsx';
import { CallSnippets } from './call-snippets.tsx';

export interface ApiKey {
  id: string;
  agentId: string;
  name: string | null;
  keyPrefix: string;
  expiresAt: string | null;
  lastUsedAt: string | null;
}

export function KeyRow({ apiKey, agentName }: { apiKey: ApiKey; agentName: string }): ReactNode {
  const { id, agentId, keyPrefix, expiresAt, lastUsedAt } = apiKey;
  const { path } = useProject();
  const confirm = useConfirm();
  const [showingCode, setShowingCode] = useState(false);
  const name = apiKey.name ?? 'Unnamed key';
  const expired = expiresAt !== null && Date.parse(expiresAt) <= Date.now();
  const revocation = useMutation({
    mutationFn: () => api.delete(`${path}/api-keys/${id}`),
    onSettled: () => queryClient.invalidateQueries({ queryKey: [path, 'api-keys'] }),
  });

  async function revoke(): Promise<void> {
    const description = 'Apps that use this key can no longer reach the agent. This cannot be undone.';
    if (await confirm({ title: `Revoke “${name}”?`, description, confirmLabel: 'Revoke key', danger: true }))
      revocation.mutate();
  }

  return (
    <ListRow
      icon={KeyRound}
      tone={expired ? 'neutral' : 'accent'}
      title={
        <>
          {name} {expired && <Badge tone="danger">Expired</Badge>}
        </>
      }
      description={
        <>
          {agentName} · <span className="font-mono text-xs">{keyPrefix}…</span>
        </>
      }
      meta={
        <>
          <Moment label="Last used" value={lastUsedAt} />
          <Moment label={expired ? 'Expired' : 'Expires'} value={expiresAt} />
        </>
      }
      actions={
        <>
          <IconButton label={`Show code for ${name}`} icon={Code} onClick={() => setShowingCode(true)} />
          <IconButton label={`Revoke ${name}`} icon={Trash2} onClick={revoke} />
          <Dialog
            open={showingCode}
            onOpenChange={setShowingCode}
            className="max-w-2xl"
            title={`Call ${agentName}`}
          >
            <CallSnippets agentId={agentId} />
          </Dialog>
        </>
      }
    />
  );
}

function Moment({ label, value }: { label: string; value: string | null }): ReactNode {
  return (
    <p className="w-28">
      {label}{' '}
      <span className="block text-ink first-letter:uppercase">
        {value ? <RelativeTime value={value} /> : 'never'}
      </span>
    </p>
  );
}
