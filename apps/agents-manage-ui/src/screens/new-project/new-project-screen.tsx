import '../../data/without-eval.ts';
import { modelNameSchema, type ProjectDefinition } from '@tandem/agents-core/definition';
import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api, hasStatus, type Item, tenantPath } from '../../data/api.ts';
import { type ProjectSummary, useProjects } from '../../data/project.ts';
import { queryClient } from '../../data/query-client.ts';
import { useTenantId } from '../../data/session.ts';
import { navigate } from '../../routing/location.ts';
import { hrefOf } from '../../routing/routes.ts';
import { Badge, Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { ChoiceCard } from '../../ui/choice-card.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { Card, Page, PageHeader } from '../../ui/page.tsx';
import { Loaded } from '../../ui/states.tsx';
import { type Catalogue, isMock, missingProvider, readyModel, useCatalogue } from '../settings/providers.ts';
import { ModelChoice } from './model-choice.tsx';
import { BLANK_PROJECT, idProblem, suggestId } from './starting-points.ts';

export default function NewProjectScreen(): ReactNode {
  const back = { href: hrefOf('projects', { tenantId: useTenantId() }), label: 'Projects' };
  const projects = useProjects().data;
  const isFirst = projects?.length === 0;
  return (
    <Page width="narrow">
      <PageHeader
        title={isFirst ? 'Create your first project' : 'New project'}
        description="A project holds your agents, their tools and their conversations."
        back={isFirst ? undefined : back}
      />
      <Loaded query={useCatalogue()}>
        {(catalogue) => <ProjectForm catalogue={catalogue} projects={projects ?? []} />}
      </Loaded>
    </Page>
  );
}

function ProjectForm({
  catalogue,
  projects,
}: {
  catalogue: Catalogue;
  projects: ProjectSummary[];
}): ReactNode {
  const taken = projects.map((project) => project.id);
  const inUse = projects.flatMap(({ models }) => models?.base?.model ?? []);
  const tenantId = useTenantId();
  const [start, setStart] = useState(BLANK_PROJECT);
  const [name, setName] = useState('');
  const [typedId, setTypedId] = useState<string>();
  const [chosenModel, setModel] = useState<string>();
  const [submitted, setSubmitted] = useState(false);
  const id = typedId ?? (name.trim() && suggestId(name, taken));
  const model = chosenModel ?? readyModel(catalogue, inUse);
  const problems = {
    name: name.trim() ? undefined : 'Give the project a name.',
    id: name.trim() || id ? idProblem(id, taken) : undefined,
    model: missingProvider({ model }, catalogue.providers)
      ? 'Connect its provider, or choose another model.'
      : modelNameSchema.safeParse(model).error?.issues[0]?.message,
  };
  const shown: Partial<typeof problems> = submitted ? problems : {};

  const creation = useMutation({
    meta: { showsError: true },
    mutationFn: (definition: ProjectDefinition) =>
      api.put(`${tenantPath(tenantId)}/projects/${id}/definition`, { definition, expectedHash: null }),
    onSettled: () => void queryClient.invalidateQueries({ queryKey: ['projects'] }),
    onSuccess(_reply, { id: projectId, agents = {} }) {
      const [agentId] = Object.keys(agents);
      navigate(hrefOf(agentId ? 'agent' : 'agents', { tenantId, projectId, id: agentId }));
    },
  });

  function create(): void {
    setSubmitted(true);
    if (Object.values(problems).some(Boolean)) return;
    const description = start === BLANK_PROJECT ? undefined : start.description;
    creation.mutate({ ...start, id, name: name.trim(), description, models: { base: { model } } });
  }

  return (
    <form
      className="space-y-4"
      onSubmit={(event) => {
        event.preventDefault();
        create();
      }}
    >
      <Card className="space-y-6">
        <div className="grid gap-4 sm:grid-cols-[3fr_2fr]">
          <Field label="Project name" error={shown.name}>
            <Input
              autoFocus
              maxLength={100}
              placeholder="Customer support"
              value={name}
              onChange={({ target }) => setName(target.value)}
            />
          </Field>
          <Field label="ID" help="Used in links and code. It cannot change." error={shown.id}>
            <Input
              className="font-mono"
              placeholder="customer-support"
              value={id}
              onChange={({ target }) => setTypedId(target.value)}
            />
          </Field>
        </div>
        <StartChoice value={start} onChange={setStart} />
        <ModelChoice providers={catalogue.providers} model={model} error={shown.model} onChange={setModel} />
      </Card>
      {creation.error && (
        <Notice tone="danger">
          {hasStatus(creation.error, 409)
            ? 'Someone has just taken that ID. Try another.'
            : creation.error.message}
        </Notice>
      )}
      <div className="flex justify-end">
        <Button type="submit" variant="primary" loading={creation.isPending}>
          {isMock(model) ? 'Create project with the mock model' : 'Create project'}
        </Button>
      </div>
    </form>
  );
}

function StartChoice({
  value,
  onChange,
}: {
  value: ProjectDefinition;
  onChange(start: ProjectDefinition): void;
}): ReactNode {
  const { data, error } = useQuery({
    queryKey: ['project-templates'],
    queryFn: () => api.get<Item<{ projects: { definition: ProjectDefinition }[] }>>('/manage/templates'),
  });
  const templates = data?.data.projects.map(({ definition }) => definition) ?? [];
  return (
    <Field group label="Start from" help={error && `The templates could not be loaded. ${error.message}`}>
      <div className="grid gap-3 sm:grid-cols-2">
        {[BLANK_PROJECT, ...templates].map((start) => (
          <ChoiceCard
            key={start.id}
            group="start"
            checked={start.id === value.id}
            onChoose={() => onChange(start)}
            title={
              <>
                {start.name}
                {start !== BLANK_PROJECT && <Badge tone="accent">Template</Badge>}
              </>
            }
          >
            <span className="text-muted">{start.description}</span>
          </ChoiceCard>
        ))}
      </div>
    </Field>
  );
}
