import type { CredentialReferenceDefinition } from '@tandem/agents-core/definition';
import { applyChanges } from '@tandem/agents-core/sync';
import { Bot, Plug, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useProject } from '../../data/project.ts';
import { problemHref } from '../../draft/problem-href.ts';
import { useDefinition, useDraft, useDraftText } from '../../draft/use-draft.ts';
import { navigate } from '../../routing/location.ts';
import { Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { useConfirm } from '../../ui/confirm.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { List, ListRow } from '../../ui/list.tsx';
import { Card, Page, PageHeader, Section } from '../../ui/page.tsx';
import { toast } from '../../ui/toast.tsx';
import { SecretInput } from './secret-input.tsx';
import { SecretStatus } from './secret-status.tsx';
import { type Place, placeOf, useDeleteSecret, useSource, useStoreSecret } from './secrets.ts';
import { usesOf } from './uses.ts';

export function CredentialDetail({ credential }: { credential: CredentialReferenceDefinition }): ReactNode {
  const project = useProject();
  const draft = useDraft();
  const confirm = useConfirm();
  const path = ['credentialReferences', credential.id];
  const name = useDraftText([...path, 'name']);
  const uses = usesOf(useDefinition(), credential.id);
  const place = placeOf(credential);

  async function remove(): Promise<void> {
    const description = `These lose it, and may stop working: ${uses.map((use) => use.name).join(', ')}.`;
    const question = {
      title: 'Delete a credential that is in use?',
      description,
      confirmLabel: 'Delete credential',
    };
    if (uses.length > 0 && !(await confirm({ ...question, danger: true }))) return;
    const removals = [...uses, { path }].map((each) => ({
      path: each.path,
      before: undefined,
      after: undefined,
    }));
    navigate(project.href('credentials'));
    draft.replace(applyChanges(draft.getState().definition, removals));
  }

  return (
    <Page width="narrow">
      <PageHeader
        title={credential.name ?? credential.id}
        back={{ href: project.href('credentials'), label: 'Credentials' }}
        actions={
          <Button icon={Trash2} onClick={remove}>
            Delete credential
          </Button>
        }
      />
      <Card>
        <Field label="Name" help={`Code knows it as “${credential.id}”.`} error={name.error}>
          <Input placeholder={credential.id} {...name.input} />
        </Field>
      </Card>
      <Section
        title="Secret"
        description="It can be replaced, but never read. A change applies at once, on every branch."
        actions={<SecretStatus credential={credential} />}
      >
        {place ? (
          <SecretForm place={place} />
        ) : (
          <Notice tone="warning">
            This server cannot read this credential. In your code, give it the type “memory” or “keychain”,
            and a key.
          </Notice>
        )}
      </Section>
      <Section title="Used by">
        {uses.length === 0 ? (
          <Card className="text-muted">
            Nothing yet. Choose this credential in the settings of an MCP server.
          </Card>
        ) : (
          <List>
            {uses.map((use) => (
              <ListRow
                key={use.path.join('/')}
                icon={use.path[0] === 'tools' ? Plug : Bot}
                title={use.name}
                description={use.kind}
                href={problemHref(project, use.path)}
              />
            ))}
          </List>
        )}
      </Section>
    </Page>
  );
}

function SecretForm({ place }: { place: Place }): ReactNode {
  const source = useSource(place).data;
  const [value, setValue] = useState('');
  const storing = useStoreSecret();
  const deleteSecret = useDeleteSecret();

  function onSuccess(): void {
    setValue('');
    storing.reset();
    toast.success('Stored the secret');
  }

  return (
    <Card>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          storing.mutate({ ...place, value }, { onSuccess });
        }}
      >
        <Field
          label="New secret"
          help={
            source === 'environment'
              ? `It now comes from the server’s variable ${place.key}. One stored here is used instead.`
              : `Stored encrypted, as ${place.key}.`
          }
        >
          <div className="flex gap-2 max-sm:flex-wrap">
            <SecretInput value={value} onChange={setValue} />
            <Button type="submit" loading={storing.isPending}>
              {source === 'stored' ? 'Replace secret' : 'Store secret'}
            </Button>
            {source === 'stored' && (
              <Button variant="ghost" onClick={() => deleteSecret(place)}>
                Delete secret
              </Button>
            )}
          </div>
        </Field>
      </form>
    </Card>
  );
}
