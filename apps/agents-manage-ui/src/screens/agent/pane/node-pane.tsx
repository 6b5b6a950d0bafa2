import { type AgentDefinition, lookUp } from '@tandem/agents-core/definition';
import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProject } from '../../../data/project.ts';
import { useDefinition, useDraft } from '../../../draft/use-draft.ts';
import { Notice } from '../../../ui/badge.tsx';
import { Button, ButtonLink } from '../../../ui/button.tsx';
import { FunctionFields } from '../../functions/function-fields.tsx';
import { HealthNotice } from '../../mcp-servers/health-status.tsx';
import { McpServerFields } from '../../mcp-servers/mcp-server-fields.tsx';
import { ToolUseFields } from '../../mcp-servers/tool-use-fields.tsx';
import { ModelFields } from '../../settings/model-fields.tsx';
import { StopLimitFields } from '../../settings/stop-limit-fields.tsx';
import { EDGE_KINDS, type Graph, type GraphNode, isTool } from '../graph/graph.ts';
import { Connections } from './connections.tsx';
import { NotCalledYet } from './edge-pane.tsx';
import { HistoryFields } from './history-fields.tsx';
import { Folded, InactiveParts, NameFields, PaneSection } from './parts.tsx';
import { PromptField } from './prompt-field.tsx';

interface NodePaneProps {
  agent: AgentDefinition;
  graph: Graph;
  node: GraphNode;
}

export function NodePane(props: NodePaneProps): ReactNode {
  if (props.node.kind === 'subAgent') return <SubAgentPane {...props} />;
  return isTool(props.node) ? <ToolPane {...props} /> : <OtherAgentPane {...props} />;
}

function SubAgentPane({ agent, graph, node }: NodePaneProps): ReactNode {
  const draft = useDraft();
  const { path } = node;
  const level = { agentId: agent.id, subAgentId: node.id };
  return (
    <>
      <PaneSection>
        <NameFields
          path={path}
          descriptionHelp="Other sub-agents read this to decide when to pass work here."
        />
        <PromptField
          agent={agent}
          path={[...path, 'prompt']}
          label="Prompt"
          help="Its job, its tone and its rules, as you would tell a new colleague."
          placeholder="You handle refunds. Look up the order first."
        />
        {!node.isDefault && (
          <Button
            size="sm"
            icon={Play}
            onClick={() => draft.set(['agents', agent.id, 'defaultSubAgentId'], node.id)}
          >
            Make it answer first
          </Button>
        )}
      </PaneSection>
      <PaneSection>
        {EDGE_KINDS.map((kind) => (
          <Connections key={kind} agentId={agent.id} graph={graph} from={node} kind={kind} />
        ))}
      </PaneSection>
      <Folded title="Models" path={[...path, 'models']}>
        <ModelFields {...level} />
      </Folded>
      <Folded title="Limits" path={[...path, 'stopWhen']}>
        <StopLimitFields {...level} />
      </Folded>
      <Folded title="Conversation history" path={[...path, 'conversationHistoryConfig']}>
        <HistoryFields path={[...path, 'conversationHistoryConfig']} />
      </Folded>
      <InactiveParts path={path} />
    </>
  );
}

function ToolPane({ agent, graph, node }: NodePaneProps): ReactNode {
  const users = graph.edges.filter(({ to }) => to.key === node.key).map(({ from }) => from);
  const isServer = node.kind === 'mcpTool';
  return (
    <>
      {(isServer || users.length === 0) && (
        <PaneSection>
          {isServer && <HealthNotice toolId={node.id} />}
          {users.length === 0 && (
            <Notice tone="warning">
              No sub-agent uses this yet. Drag a line to it from a sub-agent's dot.
            </Notice>
          )}
        </PaneSection>
      )}
      {users.map(({ id, name }) => (
        <PaneSection key={id} title={`Used by ${name}`}>
          <ToolUseFields agentId={agent.id} subAgentId={id} toolId={node.id} showsHealth={false} />
        </PaneSection>
      ))}
      {isServer ? (
        <Folded title="Server settings" path={node.path}>
          <p className="text-muted text-xs">These hold for every agent that uses this server.</p>
          <McpServerFields toolId={node.id} />
        </Folded>
      ) : (
        <PaneSection>
          <FunctionFields agentId={agent.id} toolId={node.id} />
        </PaneSection>
      )}
      <InactiveParts path={node.path} />
    </>
  );
}

function OtherAgentPane({ node }: NodePaneProps): ReactNode {
  const { href } = useProject();
  const { externalAgents } = useDefinition();
  return (
    <PaneSection>
      <NotCalledYet />
      {node.description && <p className="wrap-anywhere text-muted">{node.description}</p>}
      {node.kind === 'agent' ? (
        <ButtonLink href={href('agent', node.id)}>Open agent</ButtonLink>
      ) : (
        <p className="wrap-anywhere font-mono text-xs">{lookUp(externalAgents, node.id)?.baseUrl}</p>
      )}
    </PaneSection>
  );
}
