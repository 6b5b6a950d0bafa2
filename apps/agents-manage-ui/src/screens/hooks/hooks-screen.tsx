import { HOOK_POINTS, type HookPoint, lookUp } from '@tandem/agents-core/definition';
import { Plus, Webhook } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useProject } from '../../data/project.ts';
import { useDefinition } from '../../draft/use-draft.ts';
import { navigate, setSearchParams, useRoute, useSearchParam } from '../../routing/location.ts';
import { NotFound } from '../../shell/failures.tsx';
import { Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Page, PageHeader } from '../../ui/page.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { AddHookDialog } from './add-hook-dialog.tsx';
import { HookChain } from './hook-chain.tsx';
import { AgentSelect } from './hook-fields.tsx';
import { HookPage } from './hook-page.tsx';
import { useCallParams, useLinkedCall } from './recorded-calls.ts';
import { UnusedCode } from './unused-code.tsx';

/** The id in the address is a hook's, or else that of its code. */
export default function HooksScreen(): ReactNode {
  const { id } = useRoute();
  const { href } = useProject();
  const { hooks = {}, hookDefinitions } = useDefinition();
  if (id === undefined) return <HookList />;
  const hook =
    lookUp(hooks, id) ?? Object.values(hooks).find(({ hookDefinitionId }) => hookDefinitionId === id);
  const code = lookUp(hookDefinitions, hook?.hookDefinitionId ?? id);
  if (!code)
    return <NotFound title="There is no such hook" back={{ href: href('hooks'), label: 'Go to hooks' }} />;
  return hook ? <HookPage key={hook.id} hook={hook} code={code} /> : <HookList />;
}

function HookList(): ReactNode {
  const { href } = useProject();
  const { hooks = {}, agents = {} } = useDefinition();
  const agentId = lookUp(agents, useSearchParam('agent') ?? '')?.id;
  const callParams = useCallParams();
  const linked = useLinkedCall();
  const [adding, setAdding] = useState<HookPoint>();
  const isEmpty = Object.keys(hooks).length === 0;
  const add = (
    <Button variant="primary" icon={Plus} onClick={() => setAdding('before-args')}>
      Add hook
    </Button>
  );
  const filter = Object.keys(agents).length > 1 && (
    <AgentSelect
      aria-label="Show the hooks of"
      className="w-44"
      value={agentId}
      onChange={(agent) => setSearchParams({ agent })}
    />
  );
  return (
    <Page>
      <PageHeader
        title="Hooks"
        description="Rules that always run, whatever the model decides. They run in the order shown."
        actions={
          !isEmpty && (
            <>
              {filter}
              {add}
            </>
          )
        }
      />
      {linked.data && (
        <Notice tone="accent">
          Open or add a hook to test it on the recorded call of{' '}
          <span className="font-mono text-xs">{linked.data.name}</span>.
        </Notice>
      )}
      {linked.error && <Notice tone="danger">{linked.error.message}</Notice>}
      {isEmpty ? (
        <EmptyState
          icon={Webhook}
          title="No hooks yet"
          description="A prompt can only ask. A hook makes sure: it can hold large refunds for approval, block changes, or shorten long results."
          action={add}
        />
      ) : (
        <div className="space-y-4">
          {HOOK_POINTS.map((point) => (
            <HookChain key={point} point={point} agentId={agentId} onAdd={() => setAdding(point)} />
          ))}
        </div>
      )}
      <UnusedCode />
      {adding && (
        <AddHookDialog
          point={adding}
          agentId={agentId}
          onClose={() => setAdding(undefined)}
          onAdded={(id) => navigate(href('hooks', id, callParams))}
        />
      )}
    </Page>
  );
}
