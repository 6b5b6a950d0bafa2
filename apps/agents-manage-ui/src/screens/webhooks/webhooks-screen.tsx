import { Plus, Send } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useProject } from '../../data/project.ts';
import { navigate, useRoute } from '../../routing/location.ts';
import { Badge, Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { List, ListRow } from '../../ui/list.tsx';
import { Page, PageHeader } from '../../ui/page.tsx';
import { EmptyState, Loaded } from '../../ui/states.tsx';
import { type Destination, useDestinations } from './destination.ts';
import { DestinationForm, type SavedDestination } from './destination-form.tsx';
import { DestinationView } from './destination-view.tsx';
import { SecretDialog } from './secret-dialog.tsx';

export default function WebhooksScreen(): ReactNode {
  const { id } = useRoute();
  const { href } = useProject();
  const destinations = useDestinations();
  const [creating, setCreating] = useState(false);
  const [secret, setSecret] = useState<string>();
  const open = destinations.data?.find((destination) => destination.id === id);

  function finishCreating(saved?: SavedDestination): void {
    setCreating(false);
    setSecret(saved?.secret);
    if (saved) navigate(href('webhooks', saved.id));
  }

  const create = (
    <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
      Create webhook
    </Button>
  );
  const list = (all: Destination[]): ReactNode =>
    all.length === 0 ? (
      <EmptyState
        icon={Send}
        title="No webhooks yet"
        description="Give a URL, and it hears of new conversations, feedback or errors as they happen."
        action={create}
      />
    ) : (
      <List>
        {all.map(({ id, name, url, enabled, eventTypes }) => (
          <ListRow
            key={id}
            icon={Send}
            tone={enabled ? 'accent' : 'neutral'}
            href={href('webhooks', id)}
            title={
              <>
                {name} {!enabled && <Badge>Off</Badge>}
              </>
            }
            description={url}
            meta={countOf(eventTypes.length, 'event')}
          />
        ))}
      </List>
    );

  return (
    <Page>
      {open ? (
        <DestinationView key={id} destination={open} onSecret={setSecret} />
      ) : (
        <>
          <PageHeader
            title="Webhooks"
            description="Tell your other systems what happens in conversations."
            actions={!!destinations.data?.length && create}
          />
          {id && destinations.data && <Notice>There is no such webhook. It may have been deleted.</Notice>}
          <Loaded query={destinations}>{list}</Loaded>
        </>
      )}
      {creating && <DestinationForm onClose={finishCreating} />}
      {secret && <SecretDialog secret={secret} onClose={() => setSecret(undefined)} />}
    </Page>
  );
}
