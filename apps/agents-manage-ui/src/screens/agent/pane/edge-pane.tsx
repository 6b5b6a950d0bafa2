import type { AgentDefinition } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { Notice } from '../../../ui/badge.tsx';
import { Field } from '../../../ui/field.tsx';
import { Segmented } from '../../../ui/tabs.tsx';
import { ToolUseFields } from '../../mcp-servers/tool-use-fields.tsx';
import { connect, disconnect } from '../graph/edits.ts';
import { type EdgeKind, edgeKey, type Graph, type GraphEdge } from '../graph/graph.ts';
import { EDGE_LOOKS } from '../kinds.ts';
import { select } from '../selection.ts';
import { useAgentEdits } from '../use-agent-edits.ts';
import { PaneSection } from './parts.tsx';

interface EdgePaneProps {
  agent: AgentDefinition;
  graph: Graph;
  edge: GraphEdge;
}

export function EdgePane(props: EdgePaneProps): ReactNode {
  const { kind, from, to } = props.edge;
  return (
    <PaneSection>
      {kind === 'use' ? (
        <ToolUseFields agentId={props.agent.id} subAgentId={from.id} toolId={to.id} />
      ) : to.kind === 'subAgent' ? (
        <HandOffFields {...props} />
      ) : (
        <NotCalledYet />
      )}
    </PaneSection>
  );
}

export function NotCalledYet(): ReactNode {
  return (
    <Notice tone="warning">
      This is kept as set in code, but sub-agents cannot delegate to other agents yet.
    </Notice>
  );
}

function HandOffFields({ agent, graph, edge: { kind, from, to } }: EdgePaneProps): ReactNode {
  const { edit } = useAgentEdits(agent.id);
  const exists = (key: string): boolean => graph.edges.some((edge) => edge.key === key);

  function change(next: EdgeKind): void {
    if (next === kind) return;
    edit((draft) => {
      disconnect(draft, kind, from.id, to);
      connect(draft, next, from.id, to);
    });
    select({ edge: edgeKey(next, from.id, to) });
  }

  return (
    <>
      <Field label="How the work is passed on" group help={EDGE_LOOKS[kind].meaning}>
        <Segmented
          label="Kind"
          value={kind}
          onChange={change}
          options={(['transfer', 'delegate'] as const).map((value) => ({
            value,
            label: EDGE_LOOKS[value].label,
            disabled: value !== kind && exists(edgeKey(value, from.id, to)),
          }))}
        />
      </Field>
      <Field
        label="When it happens"
        group
        help={`${from.name} decides by the name and description of ${to.name}.`}
      >
        <button
          type="button"
          onClick={() => select({ node: to.key })}
          className="wrap-anywhere rounded-lg border bg-subtle px-3 py-2 text-left hover:bg-hover"
        >
          {to.description ?? <span className="text-accent-ink">Describe what {to.name} is for</span>}
        </button>
      </Field>
    </>
  );
}
