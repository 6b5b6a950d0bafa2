import { lookUp, type Path } from '@tandem/agents-core/definition';
import { useMutation, useQuery } from '@tanstack/react-query';
import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, type Item } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { DeleteButton } from '../../draft/delete-button.tsx';
import { useDefinition, useDraftField, useDraftState, useDraftText, useSave } from '../../draft/use-draft.ts';
import { MAIN_BRANCH } from '../../routing/routes.ts';
import { Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { CopyButton } from '../../ui/code-block.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';
import { Card, Page, PageHeader, Section } from '../../ui/page.tsx';
import { Loaded } from '../../ui/states.tsx';
import { Switch } from '../../ui/toggles.tsx';
import { NextRuns } from './next-runs.tsx';
import { apiPath, draftPath, KINDS, type Place, type Trigger, triggerAt } from './places.ts';
import { NoRuns, RunHistory, refreshRuns } from './run-history.tsx';
import { ScheduleFields } from './schedule-fields.tsx';
import { WebhookFields } from './webhook-fields.tsx';

export function TriggerPage({ place, trigger }: { place: Place; trigger: Trigger }): ReactNode {
  const project = useProject();
  const { agentId, kind, id } = place;
  const agent = lookUp(useDefinition().agents, agentId);
  const isSaved = useDraftState(({ head }) => !!triggerAt(head.definition, place));
  const path = draftPath(place);
  const triggerPath = apiPath(project, place);
  const isSchedule = kind === 'schedule';
  const required = agent?.contextConfig?.headersSchema?.required;
  const headers = Array.isArray(required) ? required.join(', ') : '';
  const hint = isSchedule ? 'Choose Run now to try it.' : 'Each request to the URL shows here.';
  return (
    <Page width="wide">
      <PageHeader
        title={trigger.name || 'Unnamed trigger'}
        description={`Starts ${agent?.name} ${isSchedule ? 'on a schedule' : 'when another service sends a request'}.`}
        back={{ href: project.href('triggers'), label: 'Triggers' }}
        actions={
          <>
            {isSchedule && <RunNow triggerPath={triggerPath} />}
            <DeleteButton
              noun={kind}
              name={trigger.name}
              consequence="Once you save, it starts no more conversations. Those that it has started are kept."
              remove={({ agents }) => delete agents?.[agentId]?.[KINDS[kind].field]?.[id]}
              listHref={project.href('triggers')}
            />
          </>
        }
      />
      {project.ref !== MAIN_BRANCH && (
        <Notice>
          Triggers fire as they are on main. Changes here take effect once this branch is merged.
        </Notice>
      )}
      {headers && (
        <Notice tone={isSchedule ? 'warning' : 'neutral'}>
          This agent requires request headers ({headers}).{' '}
          {isSchedule
            ? 'A schedule has none to send, so its runs will fail.'
            : 'A request without them is refused.'}
        </Notice>
      )}
      <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
        <div className="space-y-6">
          {isSchedule ? (
            <ScheduleFields path={path} schedule={trigger} />
          ) : (
            <WebhookFields path={path} webhook={trigger} />
          )}
          <Section title="General">
            <GeneralFields path={path} trigger={trigger} />
          </Section>
        </div>
        <div className="space-y-6">
          {isSchedule ? (
            <Section title="Next runs">
              <NextRuns schedule={trigger} />
            </Section>
          ) : (
            <Section title="URL">
              {isSaved ? <WebhookUrl triggerPath={triggerPath} /> : <Notice>Save to get the URL.</Notice>}
            </Section>
          )}
          <Section title="Runs">
            {isSaved ? <RunHistory triggerPath={triggerPath} hint={hint} /> : <NoRuns hint={hint} />}
          </Section>
        </div>
      </div>
    </Page>
  );
}

function GeneralFields({ path, trigger }: { path: Path; trigger: Trigger }): ReactNode {
  const name = useDraftText([...path, 'name'], { required: true });
  const description = useDraftText([...path, 'description']);
  const enabled = useDraftField<boolean>([...path, 'enabled']);
  const users = trigger.runAsUserIds?.join(', ') || trigger.runAsUserId;
  return (
    <Card className="space-y-4">
      <Field label="Turned on" inline help="Turn it off to pause it and keep its settings.">
        <Switch
          checked={enabled.value !== false}
          onChange={(isOn) => enabled.set(isOn ? undefined : false)}
        />
      </Field>
      <Field label="Name" error={name.error}>
        <Input {...name.input} />
      </Field>
      <Field label="Description" optional help="A note for your team." error={description.error}>
        <Input {...description.input} />
      </Field>
      {users && <Notice>As set in code, it starts one conversation for each of these users: {users}.</Notice>}
    </Card>
  );
}

function WebhookUrl({ triggerPath }: { triggerPath: string }): ReactNode {
  const { path, ref } = useProject();
  const url = useQuery({
    queryKey: [path, 'webhook-url', triggerPath, ref],
    queryFn: async () =>
      (await api.get<Item<{ webhookUrl: string }>>(triggerPath, { query: { ref } })).data.webhookUrl,
  });
  return (
    <Loaded query={url}>
      {(webhookUrl) => (
        <Card className="space-y-2">
          <div className="flex items-start gap-2">
            <code className="min-w-0 flex-1 break-all font-mono text-xs leading-5">{webhookUrl}</code>
            <CopyButton text={webhookUrl} label="Copy URL" />
          </div>
          <p className="text-muted text-xs">
            Paste it into the service that sends the webhook. It takes a POST with JSON or a form.
          </p>
        </Card>
      )}
    </Loaded>
  );
}

/** Only what is saved can run. */
function RunNow({ triggerPath }: { triggerPath: string }): ReactNode {
  const { path, ref } = useProject();
  const save = useSave();
  const isDirty = useDraftState((state) => state.dirty);
  const run = useMutation({
    mutationFn: async () => (await save()) && api.post(`${triggerPath}/run`, undefined, { query: { ref } }),
    onSettled: () => refreshRuns(path),
  });
  return (
    <Button icon={Play} loading={run.isPending} onClick={() => run.mutate()}>
      {isDirty ? 'Save and run now' : 'Run now'}
    </Button>
  );
}
