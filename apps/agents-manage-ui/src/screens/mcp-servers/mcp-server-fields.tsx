import type { Path } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { useProject } from '../../data/project.ts';
import { useDraftField, useDraftState, useDraftText } from '../../draft/use-draft.ts';
import { Link } from '../../routing/link.tsx';
import { Field } from '../../ui/field.tsx';
import { Input, Textarea } from '../../ui/input.tsx';
import { KeyValueEditor } from '../../ui/key-value-editor.tsx';
import { Select } from '../../ui/select.tsx';

type Transport = 'streamable_http' | 'sse';

const TRANSPORTS = [
  { value: 'streamable_http', label: 'Streamable HTTP', description: 'What most servers use.' },
  {
    value: 'sse',
    label: 'Server-sent events',
    description: 'For older servers, whose URL often ends in /sse.',
  },
] as const;

/** No id holds a space. */
const NO_CREDENTIAL = 'no credential';

/** The settings of an MCP server, which hold wherever it is used. */
export function McpServerFields({ toolId }: { toolId: string }): ReactNode {
  const path = ['tools', toolId];
  const mcp = [...path, 'config', 'mcp'];
  const name = useDraftText([...path, 'name'], { required: true });
  const description = useDraftText([...path, 'description']);
  const url = useDraftText([...mcp, 'server', 'url'], { required: true });
  const guidance = useDraftText([...mcp, 'prompt']);
  const transport = useDraftField<Transport>([...mcp, 'transport', 'type']);
  const credential = useDraftField<string>([...path, 'credentialReferenceId']);
  return (
    <div className="space-y-4">
      <Field label="Name" error={name.error}>
        <Input {...name.input} />
      </Field>
      <Field label="Description" optional help="A note for your team." error={description.error}>
        <Input {...description.input} />
      </Field>
      <Field label="URL" error={url.error}>
        <Input {...url.input} inputMode="url" spellCheck={false} placeholder="https://example.com/mcp" />
      </Field>
      <TransportField value={transport.value} onChange={transport.set} />
      <CredentialField value={credential.value} onChange={credential.set} error={credential.error} />
      <HeadersField
        path={[...path, 'headers']}
        help="Sent with every request. Keep secrets in a credential instead."
      />
      <Field
        label="Guidance"
        optional
        help="Tells the model when and how to use this server's tools."
        error={guidance.error}
      >
        <Textarea {...guidance.input} placeholder="Look up the order before you promise a refund." />
      </Field>
    </div>
  );
}

export function TransportField({
  value = 'streamable_http',
  onChange,
}: {
  value?: Transport;
  onChange(value: Transport): void;
}): ReactNode {
  return (
    <Field label="Transport">
      <Select value={value} onChange={onChange} options={TRANSPORTS} />
    </Field>
  );
}

interface CredentialFieldProps {
  value: string | undefined;
  onChange(value: string | undefined): void;
  error?: string;
}

export function CredentialField({ value, onChange, error }: CredentialFieldProps): ReactNode {
  const { href } = useProject();
  const credentials = useDraftState(({ definition }) => definition.credentialReferences);
  const options = Object.values(credentials ?? {}).map(({ id, name }) => ({ value: id, label: name || id }));
  const help = (
    <>
      The key that the server asks for.{' '}
      <Link href={href('credentials')} className="text-accent-ink underline">
        Manage credentials
      </Link>
    </>
  );
  return (
    <Field label="Credential" help={help} error={error}>
      <Select
        value={value ?? NO_CREDENTIAL}
        onChange={(chosen) => onChange(chosen === NO_CREDENTIAL ? undefined : chosen)}
        options={[{ value: NO_CREDENTIAL, label: 'None' }, ...options]}
      />
    </Field>
  );
}

export function HeadersField({ path, help }: { path: Path; help: string }): ReactNode {
  const { value, set, error } = useDraftField<Record<string, string>>(path);
  return (
    <Field label="Headers" optional group help={help} error={error}>
      <KeyValueEditor value={value} onChange={set} keyLabel="Header" addLabel="Add header" />
    </Field>
  );
}
