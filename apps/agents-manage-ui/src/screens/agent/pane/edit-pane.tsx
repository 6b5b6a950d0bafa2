import type { AgentDefinition } from '@tandem/agents-core/definition';
import { Trash2, X } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { IconButton } from '../../../ui/button.tsx';
import type { Graph } from '../graph/graph.ts';
import { type Selection, select } from '../selection.ts';
import { useAgentEdits } from '../use-agent-edits.ts';
import type { Marks } from '../use-marks.ts';
import { AgentPane } from './agent-pane.tsx';
import { EdgePane } from './edge-pane.tsx';
import { NodePane } from './node-pane.tsx';
import { PaneHeader } from './pane-header.tsx';
import { HookList } from './parts.tsx';

type EditPaneProps = Selection & { agent: AgentDefinition; graph: Graph; marks: Marks };

export const EditPane = memo(function EditPane({ marks, node, edge, ...shared }: EditPaneProps): ReactNode {
  const { remove } = useAgentEdits(shared.agent.id);
  const selected = node ?? edge;
  return (
    <div key={selected?.key} className="relative h-full overflow-y-auto pb-16">
      <PaneHeader agent={shared.agent} node={node} edge={edge}>
        {selected && (
          <>
            <IconButton
              label={node ? 'Remove from this agent' : 'Remove connection'}
              icon={Trash2}
              onClick={() => remove({ node, edge })}
            />
            <IconButton label="Back to the agent's settings" icon={X} onClick={() => select({})} />
          </>
        )}
      </PaneHeader>
      {node ? (
        <NodePane {...shared} node={node} />
      ) : edge ? (
        <EdgePane {...shared} edge={edge} />
      ) : (
        <AgentPane {...shared} />
      )}
      {selected && <HookList hooks={marks[selected.key]?.hooks ?? []} />}
    </div>
  );
});
