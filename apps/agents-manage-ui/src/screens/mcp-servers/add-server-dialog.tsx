import { type McpToolDefinition, type McpTransport, urlSchema } from '@tandem/agents-core/definition';
import { type ReactNode, useState } from 'react';
import { useDraft } from '../../draft/use-draft.ts';
import { FormDialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { CredentialField, TransportField } from './mcp-server-fields.tsx';
import { unusedToolId } from './tool-uses.ts';

export function AddServerDialog({
  onAdded,
  onClose,
}: {
  onAdded(id: string): void;
  onClose(): void;
}): ReactNode {
  const draft = useDraft();
  const [name, setName] = useState('');
  const [typedUrl, setTypedUrl] = useState('');
  const [chosenType, setChosenType] = useState<McpTransport['type']>();
  const [credentialReferenceId, setCredential] = useState<string>();
  const [tried, setTried] = useState(false);
  const url = typedUrl.trim();
  const type = chosenType ?? (/\/sse\/?$/.test(url) ? 'sse' : undefined);
  const nameError = name.trim() ? undefined : 'Give the server a name.';
  const urlError = urlSchema.safeParse(url).error?.issues[0]?.message;

  function add(): void {
    setTried(true);
    if (nameError || urlError) return;
    const id = unusedToolId(draft.getState().definition, name, 'server');
    const server: McpToolDefinition = {
      id,
      name: name.trim(),
      ...(credentialReferenceId && { credentialReferenceId }),
      config: { type: 'mcp', mcp: { server: { url }, ...(type && { transport: { type } }) } },
    };
    draft.set(['tools', id], server);
    onClose();
    onAdded(id);
  }

  return (
    <FormDialog
      onClose={onClose}
      title="Add an MCP server"
      description="Its provider gives you the URL. Next, you see the tools that it offers."
      onSubmit={add}
      submitLabel="Connect server"
    >
      <Field label="Name" error={tried ? nameError : undefined}>
        <Input
          value={name}
          maxLength={255}
          placeholder="Orders"
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
      <Field label="URL" error={tried ? urlError : undefined}>
        <Input
          value={typedUrl}
          inputMode="url"
          placeholder="https://example.com/mcp"
          onChange={({ target }) => setTypedUrl(target.value)}
        />
      </Field>
      <TransportField value={type} onChange={setChosenType} />
      <CredentialField value={credentialReferenceId} onChange={setCredential} />
    </FormDialog>
  );
}
