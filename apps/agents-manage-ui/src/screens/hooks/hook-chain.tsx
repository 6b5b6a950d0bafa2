import { type Hook, type HookPoint, lookUp } from '@tandem/agents-core/definition';
import { ArrowDown, ArrowUp, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProject } from '../../data/project.ts';
import { useDefinition, useDraft } from '../../draft/use-draft.ts';
import { Link } from '../../routing/link.tsx';
import { Badge, IconTile } from '../../ui/badge.tsx';
import { IconButton } from '../../ui/button.tsx';
import { cn } from '../../ui/cn.ts';
import { Switch } from '../../ui/toggles.tsx';
import { tierOf } from './applying-hooks.ts';
import { moveHook } from './edit-hooks.ts';
import { POINTS } from './points.ts';
import { unmatchedIn, useReach } from './reach.ts';
import { useCallParams } from './recorded-calls.ts';

const isOn = (hook: Hook): boolean => hook.enabled !== false;

/** The hooks of one point in running order: the project's, then those of one agent, or of each. */
export function HookChain({
  point,
  agentId,
  onAdd,
}: {
  point: HookPoint;
  agentId?: string;
  onAdd(): void;
}): ReactNode {
  const project = useDefinition();
  const { title, purpose, icon } = POINTS[point];
  const shared = tierOf(project, point);
  const agents = Object.values(project.agents ?? {}).filter(
    ({ id }) => agentId === undefined || id === agentId,
  );
  const tiers = [
    { key: '', label: 'For every agent', hooks: shared, earlier: [] },
    ...agents.map(({ id, name }) => ({
      key: id,
      label: `${shared.length > 0 ? 'Then, only' : 'Only'} for ${name}`,
      hooks: tierOf(project, point, id),
      earlier: shared,
    })),
  ].filter(({ hooks }) => hooks.length > 0);

  return (
    <section aria-label={title} className="overflow-hidden rounded-xl border bg-surface shadow-xs">
      <div className="flex items-center gap-3 px-4 py-3">
        <IconTile icon={icon} tone={tiers.length > 0 ? 'accent' : 'neutral'} />
        <div className="min-w-0 flex-1">
          <h2 className="font-semibold text-base">{title}</h2>
          <p className="text-muted">{purpose}</p>
        </div>
        {tiers.length === 0 && <span className="text-muted text-xs max-sm:hidden">No hooks</span>}
        <IconButton icon={Plus} label={`Add a hook ${title.toLowerCase()}`} onClick={onAdd} />
      </div>
      {tiers.map(({ key, label, hooks, earlier }) => (
        <div key={key}>
          <h3 className="border-y bg-subtle px-4 py-1.5 font-medium text-muted text-xs">{label}</h3>
          <ol className="divide-y">
            {hooks.map((hook) => (
              <HookRow
                key={hook.id}
                hook={hook}
                tier={hooks}
                position={[...earlier, ...hooks].filter(isOn).indexOf(hook) + 1}
              />
            ))}
          </ol>
        </div>
      ))}
    </section>
  );
}

interface HookRowProps {
  hook: Hook;
  tier: Hook[];
  /** Among those that run, from 1. */
  position: number;
}

function HookRow({ hook, tier, position }: HookRowProps): ReactNode {
  const draft = useDraft();
  const href = useProject().href('hooks', hook.id, useCallParams());
  const description = lookUp(useDefinition().hookDefinitions, hook.hookDefinitionId)?.description;
  const { subject } = POINTS[hook.hookPoint];
  const targets = hook.tools ? hook.tools.join(', ') || `no ${subject}` : `every ${subject}`;

  // Not `disabled`: a button that reaches the end of the list must keep the keyboard's focus.
  const mover = (step: -1 | 1): ReactNode => (
    <IconButton
      size="sm"
      icon={step < 0 ? ArrowUp : ArrowDown}
      label={`Run ${hook.name} ${step < 0 ? 'earlier' : 'later'}`}
      aria-disabled={!tier[tier.indexOf(hook) + step]}
      className="aria-disabled:opacity-30"
      onClick={() => draft.edit((project) => moveHook(project, hook, step))}
    />
  );

  return (
    <li className="relative flex items-center gap-3 px-4 py-2.5 transition-colors hover:bg-subtle">
      <span className="mx-1 grid size-6 shrink-0 place-items-center rounded-full border border-line-strong font-medium text-muted text-xs">
        {position || '–'}
      </span>
      <div className="min-w-0 flex-1">
        <div className="flex flex-wrap items-center gap-x-2">
          <Link
            href={href}
            className={cn('truncate font-medium after:absolute after:inset-0', !isOn(hook) && 'text-muted')}
          >
            {hook.name || hook.id}
          </Link>
          {!isOn(hook) && <Badge>Off</Badge>}
          {hook.tools && <MatchWarning hook={hook} />}
        </div>
        {description && <p className="truncate text-muted">{description}</p>}
        <p className="wrap-anywhere text-muted text-xs">
          Runs for {targets}. If it fails, the run {hook.onError === 'abort' ? 'stops' : 'carries on'}.
        </p>
      </div>
      <div className="relative flex items-center gap-3">
        {tier.length > 1 && (
          <div className="flex max-sm:flex-col">
            {mover(-1)}
            {mover(1)}
          </div>
        )}
        <EnabledSwitch hook={hook} />
      </div>
    </li>
  );
}

function MatchWarning({ hook }: { hook: Hook }): ReactNode {
  const unmatched = unmatchedIn(hook, useReach(hook.hookPoint, hook.agentId));
  if (unmatched.length === hook.tools?.length) return <Badge tone="warning">Never runs</Badge>;
  return unmatched.length > 0 && <Badge tone="warning">Check its {POINTS[hook.hookPoint].subject}s</Badge>;
}

export function EnabledSwitch({ hook }: { hook: Hook }): ReactNode {
  const draft = useDraft();
  return (
    <Switch
      aria-label={`${hook.name} is on`}
      checked={isOn(hook)}
      onChange={(on) => draft.set(['hooks', hook.id, 'enabled'], on ? undefined : false)}
    />
  );
}
