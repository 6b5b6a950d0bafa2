import type { Path } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { useDraftField, useDraftText } from '../../draft/use-draft.ts';
import { Field } from '../../ui/field.tsx';
import { NumberInput, Textarea } from '../../ui/input.tsx';
import { Card, Section } from '../../ui/page.tsx';

interface MessageSectionProps {
  path: Path;
  help: string;
  placeholder: string;
  /** The fields that follow the message. */
  children: ReactNode;
}

export function MessageSection({ path, help, placeholder, children }: MessageSectionProps): ReactNode {
  const message = useDraftText([...path, 'messageTemplate']);
  return (
    <Section title="What the agent gets">
      <Card className="space-y-4">
        <Field label="Message" help={help} error={message.error}>
          <Textarea {...message.input} placeholder={placeholder} />
        </Field>
        {children}
      </Card>
    </Section>
  );
}

export function NumberField({
  path,
  label,
  byDefault,
}: {
  path: Path;
  label: string;
  byDefault: number;
}): ReactNode {
  const { value, set, error } = useDraftField<number>(path);
  return (
    <Field label={label} error={error}>
      <NumberInput value={value} onChange={set} placeholder={String(byDefault)} />
    </Field>
  );
}
