import type { AgentDefinition } from '@tandem/agents-core/definition';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, type Item } from '../../../data/api.ts';
import { useProject } from '../../../data/project.ts';
import { problemsOf } from '../../../draft/problems.ts';
import { useDefinition } from '../../../draft/use-draft.ts';
import { Notice } from '../../../ui/badge.tsx';
import { CopyButton } from '../../../ui/code-block.tsx';
import { CodeEditor } from '../../../ui/code-editor.tsx';
import { Loaded } from '../../../ui/states.tsx';
import { CallSnippets } from '../../api-keys/call-snippets.tsx';
import type { Component } from '../graph/graph.ts';
import type { Selection } from '../selection.ts';
import { PaneHeader } from './pane-header.tsx';
import { PaneSection } from './parts.tsx';

export default function CodePane({ agent, node, edge }: Selection & { agent: AgentDefinition }): ReactNode {
  // An edge is written in the sub-agent that it starts from.
  const shown = node ?? edge?.from;
  const { kind, id }: Component = shown ?? { kind: 'agent', id: agent.id };
  return (
    <div className="relative h-full overflow-y-auto pb-16">
      <PaneHeader agent={agent} node={shown} />
      <PaneSection>
        <Source kind={kind} id={id} agentId={agent.id} />
      </PaneSection>
      <PaneSection title="Call this agent">
        <CallSnippets agentId={agent.id} />
      </PaneSection>
    </div>
  );
}

function Source(component: Component & { agentId: string }): ReactNode {
  const { path } = useProject();
  const definition = useDefinition();
  const isValid = problemsOf(definition).length === 0;
  const query = useQuery({
    queryKey: ['source', path, component, definition],
    queryFn: ({ signal }) =>
      api.post<Item<{ path: string; source: string }>>(
        `${path}/source`,
        { ...component, definition },
        { signal },
      ),
    enabled: isValid,
    gcTime: 0,
  });
  if (!isValid)
    return <Notice tone="warning">Fix the problems listed in the top bar to see the code.</Notice>;
  return (
    <Loaded query={query}>
      {({ data }) => (
        <div className="-mt-1 space-y-1.5">
          <div className="flex items-center justify-between gap-2">
            <span className="truncate font-mono text-muted text-xs">{data.path}</span>
            <CopyButton label="Copy TypeScript" text={data.source} />
          </div>
          <CodeEditor language="typescript" label="TypeScript" value={data.source} />
        </div>
      )}
    </Loaded>
  );
}
