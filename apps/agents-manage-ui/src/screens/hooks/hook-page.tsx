import {
  type Hook,
  type HookDefinition,
  lookUp,
  type ProjectDefinition,
} from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { useProject } from '../../data/project.ts';
import { DeleteButton } from '../../draft/delete-button.tsx';
import { useDefinition } from '../../draft/use-draft.ts';
import { Notice } from '../../ui/badge.tsx';
import { Card, Page, PageHeader, Section } from '../../ui/page.tsx';
import { CodeFields } from '../functions/code-fields.tsx';
import { removeHook, twinsOf } from './edit-hooks.ts';
import { EnabledSwitch } from './hook-chain.tsx';
import { HookFields, LimitFields } from './hook-fields.tsx';
import { HookTest } from './hook-test.tsx';
import { POINTS } from './points.ts';
import { useReach } from './reach.ts';
import { useCallParams } from './recorded-calls.ts';

function scopeOf({ agents }: ProjectDefinition, { agentId }: Hook): string {
  return agentId === undefined ? 'every agent' : (lookUp(agents, agentId)?.name ?? agentId);
}

export function HookPage({ hook, code }: { hook: Hook; code: HookDefinition }): ReactNode {
  const listHref = useProject().href('hooks', undefined, useCallParams());
  const definition = useDefinition();
  const reach = useReach(hook.hookPoint, hook.agentId);
  const twins = twinsOf(definition, hook)
    .map((twin) => `“${twin.name}” (${scopeOf(definition, twin)})`)
    .join(', ');
  const consequence = `It no longer runs for ${scopeOf(definition, hook)}. ${twins ? `Its code is kept for ${twins}.` : 'Its code is deleted with it.'}`;
  return (
    <Page width="wide">
      <PageHeader
        title={hook.name || hook.id}
        back={{ href: listHref, label: 'Hooks' }}
        actions={
          <>
            <span className="mr-2 flex items-center gap-2 font-medium">
              <EnabledSwitch hook={hook} />
              <span className="w-6">{hook.enabled === false ? 'Off' : 'On'}</span>
            </span>
            <DeleteButton
              noun="hook"
              name={hook.name}
              consequence={consequence}
              remove={(project) => removeHook(project, hook)}
              listHref={listHref}
            />
          </>
        }
      />
      <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
        <div className="space-y-6">
          <Section title="Settings">
            <Card className="space-y-4">
              <HookFields hook={hook} reach={reach} />
            </Card>
          </Section>
          <Section title="What it does">
            <Card className="space-y-5">
              {twins && <Notice>Changes to the code also affect {twins}.</Notice>}
              <CodeFields path={['hookDefinitions', code.id]} help={<Returns hook={hook} />} />
              <LimitFields hookId={hook.id} />
            </Card>
          </Section>
        </div>
        <div className="xl:sticky xl:top-4">
          <HookTest hook={hook} code={code} callables={reach.callables} />
        </div>
      </div>
    </Page>
  );
}

function Returns({ hook }: { hook: Hook }): ReactNode {
  return (
    <span className="grid gap-x-4 gap-y-1 sm:grid-cols-[auto_1fr]">
      <span className="sm:col-span-2">Return nothing to carry on, or one of these:</span>
      {POINTS[hook.hookPoint].returns.map(([code, effect]) => (
        <span key={code} className="contents">
          <code className="text-ink">{code}</code>
          <span>{effect}</span>
        </span>
      ))}
    </span>
  );
}
