import type { ReactNode } from 'react';
import { useDraftText } from '../../draft/use-draft.ts';
import { Field } from '../../ui/field.tsx';
import { Input, Textarea } from '../../ui/input.tsx';
import { Card, Page, PageHeader, Section } from '../../ui/page.tsx';

export default function SettingsScreen(): ReactNode {
  const name = useDraftText(['name'], { required: true });
  const description = useDraftText(['description']);
  return (
    <Page width="narrow">
      <PageHeader title="Settings" description="Defaults for every agent in this project." />
      <Section title="General">
        <Card className="space-y-4">
          <Field label="Project name" error={name.error}>
            <Input {...name.input} />
          </Field>
          <Field label="Description" optional help="Shown in the list of projects." error={description.error}>
            <Textarea {...description.input} />
          </Field>
        </Card>
      </Section>
    </Page>
  );
}
