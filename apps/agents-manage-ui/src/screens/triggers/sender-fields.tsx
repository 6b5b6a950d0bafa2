import { type Path, SIGNATURE_PRESETS } from '@tandem/agents-core/definition';
import { isSameJson } from '@tandem/agents-core/sync';
import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProject } from '../../data/project.ts';
import { useDefinition, useDraft, useDraftField } from '../../draft/use-draft.ts';
import { Link } from '../../routing/link.tsx';
import { Notice } from '../../ui/badge.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { Select } from '../../ui/select.tsx';
import type { Trigger } from './places.ts';

type Sender = keyof typeof SIGNATURE_PRESETS;
type Header = NonNullable<NonNullable<Trigger['authentication']>['headers']>[number];

const SENDERS: { value: Sender; label: string }[] = [
  { value: 'github', label: 'GitHub' },
  { value: 'slack', label: 'Slack' },
  { value: 'stripe', label: 'Stripe' },
];
const NONE = { value: 'none', label: 'Not signed' } as const;
const OTHER = { value: 'other', label: 'As set in code' } as const;

const isSigned = (webhook: Trigger): boolean =>
  !!(webhook.signatureVerification ?? webhook.signingSecretCredentialReferenceId);

function senderOf(webhook: Trigger): (typeof SENDERS)[number] | typeof NONE | typeof OTHER {
  if (!isSigned(webhook)) return NONE;
  return (
    SENDERS.find(({ value }) => isSameJson(SIGNATURE_PRESETS[value], webhook.signatureVerification)) ?? OTHER
  );
}

/** Undefined if anyone may send. */
export function describeGuard(webhook: Trigger): string | undefined {
  const sender = senderOf(webhook);
  if (sender === NONE) return webhook.authentication?.headers?.length ? 'Needs a secret header' : undefined;
  return sender === OTHER ? 'Signed' : `Signed by ${sender.label}`;
}

export function SenderFields({ path, webhook }: { path: Path; webhook: Trigger }): ReactNode {
  const draft = useDraft();
  const sender = senderOf(webhook);

  function choose(value: typeof sender.value): void {
    const { signatureVerification: _, signingSecretCredentialReferenceId: __, ...unsigned } = webhook;
    if (value === 'none') draft.set(path, unsigned);
    else if (value !== 'other') draft.set([...path, 'signatureVerification'], SIGNATURE_PRESETS[value]);
  }

  return (
    <>
      {!describeGuard(webhook) && (
        <Notice tone="warning">
          Anyone who knows or guesses the URL can start this agent. Ask for a signature or a secret header.
        </Notice>
      )}
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
        <Field label="Signature">
          <Select
            value={sender.value}
            onChange={choose}
            options={[NONE, ...SENDERS, ...(sender === OTHER ? [OTHER] : [])]}
          />
        </Field>
        {sender !== NONE && <SecretField path={[...path, 'signingSecretCredentialReferenceId']} />}
      </div>
      <HeaderFields path={[...path, 'authentication']} />
    </>
  );
}

function SecretField({ path }: { path: Path }): ReactNode {
  const { href } = useProject();
  const { credentialReferences = {} } = useDefinition();
  const { value, set, error } = useDraftField<string>(path);
  const options = Object.values(credentialReferences).map(({ id, name }) => ({
    value: id,
    label: name || id,
  }));
  const help = (
    <>
      {!value && <span className="text-warning">Every request is refused until you choose one. </span>}
      <Link href={href('credentials')} className="text-accent-ink underline">
        Manage credentials
      </Link>
    </>
  );
  return (
    <Field label="Signing secret" help={help} error={error}>
      <Select
        value={value}
        onChange={set}
        options={options}
        disabled={options.length === 0}
        placeholder={options.length === 0 ? 'No credentials yet' : undefined}
      />
    </Field>
  );
}

function HeaderFields({ path }: { path: Path }): ReactNode {
  const draft = useDraft();
  const { value, set, error } = useDraftField<{ headers?: Header[] }>(path);
  const headers = value?.headers ?? [];
  const replace = (next: Header[]): void => set(next.length > 0 ? { headers: next } : undefined);
  return (
    <Field
      label="Secret headers"
      optional
      group
      error={error}
      help="A request must have each of them. A saved value cannot be read back."
    >
      <div className="space-y-2">
        {headers.map((header, index) => (
          <div key={index} className="flex gap-2">
            <Input
              aria-label={`Name of header ${index + 1}`}
              value={header.name}
              spellCheck={false}
              onChange={({ target }) => draft.set([...path, 'headers', index, 'name'], target.value.trim())}
            />
            <Input
              aria-label={`Value of header ${index + 1}`}
              value={header.value ?? ''}
              autoComplete="off"
              spellCheck={false}
              placeholder={header.valueHash ? 'Saved. Type to replace it' : 'A long, random value'}
              onChange={({ target }) =>
                draft.set([...path, 'headers', index, 'value'], target.value.trim() || undefined)
              }
            />
            <IconButton
              label={`Remove header ${index + 1}`}
              icon={X}
              onClick={() => replace(headers.filter((each) => each !== header))}
            />
          </div>
        ))}
        <Button size="sm" icon={Plus} onClick={() => replace([...headers, { name: 'x-api-key' }])}>
          Add header
        </Button>
      </div>
    </Field>
  );
}
