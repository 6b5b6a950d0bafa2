import { lookUp } from '@tandem/agents-core/definition';
import { LockKeyhole, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useProject } from '../../data/project.ts';
import { useDefinition, useDraftState } from '../../draft/use-draft.ts';
import { useRoute } from '../../routing/location.ts';
import { NotFound } from '../../shell/failures.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { List, ListRow } from '../../ui/list.tsx';
import { ListPage } from '../../ui/list-page.tsx';
import { Section } from '../../ui/page.tsx';
import { RelativeTime } from '../../ui/relative-time.tsx';
import { ErrorState } from '../../ui/states.tsx';
import { AddCredentialDialog } from './add-credential-dialog.tsx';
import { CredentialDetail } from './credential-detail.tsx';
import { SecretStatus } from './secret-status.tsx';
import { isSamePlace, placeOf, useDeleteSecret, useStoredSecrets } from './secrets.ts';
import { usesOf } from './uses.ts';

export default function CredentialsScreen(): ReactNode {
  const { id } = useRoute();
  const back = { href: useProject().href('credentials'), label: 'Go to credentials' };
  const credential = lookUp(useDefinition().credentialReferences, id ?? '');
  if (!id) return <CredentialList />;
  if (!credential) return <NotFound title={`There is no credential “${id}”`} back={back} />;
  return <CredentialDetail key={id} credential={credential} />;
}

function CredentialList(): ReactNode {
  const { href } = useProject();
  const project = useDefinition();
  const credentials = Object.values(project.credentialReferences ?? {});
  const stored = useStoredSecrets();
  const [adding, setAdding] = useState(false);
  const add = (
    <Button variant="primary" icon={Plus} disabled={!stored.data} onClick={() => setAdding(true)}>
      Add credential
    </Button>
  );
  return (
    <ListPage
      title="Credentials"
      description="Secrets that your agents use to reach other services."
      action={add}
      empty={{
        icon: LockKeyhole,
        title: 'No credentials yet',
        description:
          'When an MCP server asks for a token, add it here. It is kept encrypted, and models never see it.',
      }}
      rows={credentials.map((credential) => {
        const users = usesOf(project, credential.id).map(({ name }) => name);
        return (
          <ListRow
            key={credential.id}
            icon={LockKeyhole}
            tone="accent"
            href={href('credentials', credential.id)}
            title={credential.name ?? credential.id}
            description={users.length > 0 ? `Used by ${users.join(', ')}` : 'Not used yet'}
            actions={<SecretStatus credential={credential} />}
          />
        );
      })}
    >
      {!stored.data && stored.error && <ErrorState error={stored.error} onRetry={() => stored.refetch()} />}
      <LeftoverSecrets />
      {adding && <AddCredentialDialog stored={stored.data ?? []} onClose={() => setAdding(false)} />}
    </ListPage>
  );
}

/** A secret outlives its credential, so that undo, a restore and other branches still find it. */
function LeftoverSecrets(): ReactNode {
  const saved = useDraftState(({ head }) => head.definition);
  const places = [useDefinition(), saved].flatMap((each) =>
    Object.values(each.credentialReferences ?? {}).map(placeOf),
  );
  const leftovers = useStoredSecrets().data?.filter(
    (secret) => !places.some((place) => isSamePlace(place, secret)),
  );
  const deleteSecret = useDeleteSecret();
  if (!leftovers?.length) return null;
  return (
    <Section
      title="Secrets without a credential"
      description="Nothing on this branch reads these. Another branch or an earlier version may."
    >
      <List>
        {leftovers.map((secret) => (
          <ListRow
            key={`${secret.storeId}/${secret.key}`}
            icon={LockKeyhole}
            title={<span className="font-mono">{secret.key}</span>}
            meta={<RelativeTime value={secret.updatedAt} />}
            actions={
              <IconButton label={`Delete ${secret.key}`} icon={Trash2} onClick={() => deleteSecret(secret)} />
            }
          />
        ))}
      </List>
    </Section>
  );
}
