import { Plus, Zap } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useProject } from '../../data/project.ts';
import { useDefinition } from '../../draft/use-draft.ts';
import { useRoute, useSearchParam } from '../../routing/location.ts';
import { NotFound } from '../../shell/failures.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { List, ListRow } from '../../ui/list.tsx';
import { Page, PageHeader, Section } from '../../ui/page.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { CreateTriggerDialog } from './create-trigger-dialog.tsx';
import { describeTiming } from './frequency.ts';
import { draftPath, KINDS, type Kind, type Place, triggerAt, triggerHref, triggersOf } from './places.ts';
import { describeGuard } from './sender-fields.tsx';
import { TriggerPage } from './trigger-page.tsx';

export default function TriggersScreen(): ReactNode {
  const { id } = useRoute();
  const { href } = useProject();
  const definition = useDefinition();
  const agentId = useSearchParam('agent') ?? '';
  const kind = useSearchParam('kind') === 'schedule' ? 'schedule' : 'webhook';
  if (id === undefined) return <Overview />;
  const place: Place = { agentId, kind, id };
  const trigger = triggerAt(definition, place);
  if (trigger) return <TriggerPage key={draftPath(place).join('/')} place={place} trigger={trigger} />;
  return (
    <NotFound title="There is no such trigger" back={{ href: href('triggers'), label: 'Go to triggers' }} />
  );
}

function Overview(): ReactNode {
  const { href } = useProject();
  const definition = useDefinition();
  const [isCreating, setCreating] = useState(false);
  const isEmpty = triggersOf(definition, 'schedule').length + triggersOf(definition, 'webhook').length === 0;
  const firstStep =
    Object.keys(definition.agents ?? {}).length === 0 ? (
      <ButtonLink href={href('agents')}>Create an agent first</ButtonLink>
    ) : (
      <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
        Create trigger
      </Button>
    );
  return (
    <Page>
      <PageHeader
        title="Triggers"
        description="Start an agent on a schedule, or when another service sends a webhook."
        actions={!isEmpty && firstStep}
      />
      {isEmpty && (
        <EmptyState
          icon={Zap}
          title="No triggers yet"
          description="Let an agent work without being asked: a summary every morning, or a first look at each new order."
          action={firstStep}
        />
      )}
      <TriggerList title="Schedules" kind="schedule" />
      <TriggerList title="Incoming webhooks" kind="webhook" />
      {isCreating && <CreateTriggerDialog onClose={() => setCreating(false)} />}
    </Page>
  );
}

function TriggerList({ title, kind }: { title: string; kind: Kind }): ReactNode {
  const project = useProject();
  const definition = useDefinition();
  const triggers = triggersOf(definition, kind);
  if (triggers.length === 0) return null;
  return (
    <Section title={title}>
      <List>
        {triggers.map(({ place, trigger }) => (
          <ListRow
            key={`${place.agentId}/${place.id}`}
            icon={KINDS[kind].icon}
            tone={trigger.enabled === false ? 'neutral' : 'accent'}
            href={triggerHref(project, place)}
            title={
              <>
                {trigger.name} {trigger.enabled === false && <Badge>Off</Badge>}
              </>
            }
            description={
              kind === 'schedule' ? describeTiming(trigger) : (describeGuard(trigger) ?? 'Open to anyone')
            }
            meta={`Starts ${definition.agents?.[place.agentId]?.name}`}
          />
        ))}
      </List>
    </Section>
  );
}
