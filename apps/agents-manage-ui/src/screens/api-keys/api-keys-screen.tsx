import { lookUp } from '@tandem/agents-core/definition';
import { useQuery } from '@tanstack/react-query';
import { KeyRound, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { List } from '../../ui/list.tsx';
import { Page, PageHeader } from '../../ui/page.tsx';
import { EmptyState, Loaded } from '../../ui/states.tsx';
import { CreateKeyDialog } from './create-key-dialog.tsx';
import { type ApiKey, KeyRow } from './key-row.tsx';
import { useLiveAgents } from './live-agents.ts';

export default function ApiKeysScreen(): ReactNode {
  const { path, href } = useProject();
  const keys = useQuery({ queryKey: [path, 'api-keys'], queryFn: () => api.all<ApiKey>(`${path}/api-keys`) });
  const live = useLiveAgents();
  const agents = Object.values(live.data ?? {});
  const [creating, setCreating] = useState(false);
  const create = agents.length > 0 && (
    <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
      Create API key
    </Button>
  );
  const list = (all: ApiKey[]): ReactNode =>
    all.length === 0 ? (
      <EmptyState
        icon={KeyRound}
        title="No API keys yet"
        description={
          create
            ? 'Create one to put an agent on your website or in your app. It comes with code that is ready to paste.'
            : 'A key belongs to an agent. First create one, and save it on the main branch.'
        }
        action={create || <ButtonLink href={href('agents')}>Go to agents</ButtonLink>}
      />
    ) : (
      <List>
        {all.map((key) => (
          <KeyRow key={key.id} apiKey={key} agentName={lookUp(live.data, key.agentId)?.name ?? key.agentId} />
        ))}
      </List>
    );
  return (
    <Page>
      <PageHeader
        title="API keys"
        description="Let your website or app talk to an agent."
        actions={!!keys.data?.length && create}
      />
      <Loaded query={live}>{() => <Loaded query={keys}>{list}</Loaded>}</Loaded>
      {creating && <CreateKeyDialog agents={agents} onClose={() => setCreating(false)} />}
    </Page>
  );
}
