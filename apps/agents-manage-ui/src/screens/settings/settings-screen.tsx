import type { ProjectDefinition } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { useDefinition, useDraftText } from '../../draft/use-draft.ts';
import { Notice } from '../../ui/badge.tsx';
import { countOf } from '../../ui/count-of.ts';
import { Field } from '../../ui/field.tsx';
import { Input, Textarea } from '../../ui/input.tsx';
import { Card, Page, PageHeader, Section } from '../../ui/page.tsx';
import { DeleteProject } from './delete-project.tsx';
import { ModelFields } from './model-fields.tsx';
import { ProviderList } from './provider-list.tsx';
import { StopLimitFields } from './stop-limit-fields.tsx';

const CODE_ONLY = [
  ['skills', 'skill'],
  ['dataComponents', 'data component'],
  ['artifactComponents', 'artifact component'],
  ['externalAgents', 'external agent'],
] as const;

function codeOnlyParts(project: ProjectDefinition): string[] {
  const counted = CODE_ONLY.flatMap(([kind, noun]) => {
    const count = Object.keys(project[kind] ?? {}).length;
    return count > 0 ? countOf(count, noun) : [];
  });
  return project.statusUpdates ? [...counted, 'status updates'] : counted;
}

export default function SettingsScreen(): ReactNode {
  const project = useDefinition();
  const name = useDraftText(['name'], { required: true });
  const description = useDraftText(['description']);
  const parts = codeOnlyParts(project);
  return (
    <Page width="narrow" className="space-y-8">
      <PageHeader title="Settings" description="Defaults for every agent in this project." />
      <Section title="General">
        <Card className="space-y-4">
          <Field
            label="Project name"
            help={`Code and the API know it as “${project.id}”.`}
            error={name.error}
          >
            <Input {...name.input} />
          </Field>
          <Field label="Description" optional help="Shown in the list of projects." error={description.error}>
            <Textarea {...description.input} />
          </Field>
          {parts.length > 0 && <Notice>Also in this project, and edited in code: {parts.join(', ')}.</Notice>}
        </Card>
      </Section>
      <Section title="Models" description="Used by every agent and sub-agent that does not choose its own.">
        <Card>
          <ModelFields />
        </Card>
      </Section>
      <Section title="Stop limits" description="They end an answer that goes round in circles, and say why.">
        <Card>
          <StopLimitFields />
        </Card>
      </Section>
      <ProviderList />
      <DeleteProject />
    </Page>
  );
}
