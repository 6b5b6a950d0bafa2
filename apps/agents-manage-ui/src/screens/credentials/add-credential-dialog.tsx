import { slug } from '@tandem/agents-core/definition';
import { type ReactNode, useState } from 'react';
import { unusedId } from '../../draft/unused-id.ts';
import { useDefinition, useDraft } from '../../draft/use-draft.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { SecretInput } from './secret-input.tsx';
import { type Place, placeOf, useStoreSecret } from './secrets.ts';

const keyOf = (id: string): string => id.toUpperCase().replaceAll('-', '_');

/** `stored` keeps a new secret from replacing one that another branch reads. */
export function AddCredentialDialog({ stored, onClose }: { stored: Place[]; onClose(): void }): ReactNode {
  const draft = useDraft();
  const credentials = useDefinition().credentialReferences;
  const [name, setName] = useState('');
  const [value, setValue] = useState('');
  const storing = useStoreSecret();

  function add(): void {
    const places = [...stored, ...Object.values(credentials ?? {}).flatMap((each) => placeOf(each) ?? [])];
    const byId = Object.fromEntries(places.map((place) => [slug(place.key), place]));
    const id = unusedId(name, 'credential', credentials, byId);
    const [storeId, key] = ['memory-default', keyOf(id)];
    const credential = {
      id,
      name: name.trim(),
      type: 'memory',
      credentialStoreId: storeId,
      retrievalParams: { key },
    };
    storing.mutate(
      { storeId, key, value },
      {
        onSuccess() {
          draft.set(['credentialReferences', id], credential);
          onClose();
        },
      },
    );
  }

  return (
    <Dialog
      open
      onOpenChange={onClose}
      title="Add a credential"
      description="An MCP server that uses it is sent the secret as a bearer token."
      onSubmit={add}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" loading={storing.isPending}>
            Add credential
          </Button>
        </>
      }
    >
      <Field label="Name">
        <Input
          required
          pattern=".*\S.*"
          maxLength={200}
          placeholder="Order system token"
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
      <Field
        label="Secret"
        help="Stored encrypted. It is never shown again, and never enters your code or history."
      >
        <SecretInput value={value} onChange={setValue} />
      </Field>
    </Dialog>
  );
}
