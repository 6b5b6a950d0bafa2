import { lookUp, type Path, type ToolUse } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { useDefinition, useDraft, useDraftState } from '../../draft/use-draft.ts';
import { Field } from '../../ui/field.tsx';
import { Switch } from '../../ui/toggles.tsx';
import { EVERY_TOOL, needsApproval, withApproval } from './approval.ts';
import { HealthNotice } from './health-status.tsx';
import { HeadersField } from './mcp-server-fields.tsx';
import { useServerHealth } from './server-health.ts';
import { ToolSelection } from './tool-selection.tsx';

interface ToolUseFieldsProps {
  agentId: string;
  subAgentId: string;
  /** An MCP server, or one of the agent's function tools. */
  toolId: string;
  /** False where the screen already says how the server is doing. */
  showsHealth?: boolean;
}

/** One sub-agent's use of a tool: approval and, for an MCP server, selection and headers. */
export function ToolUseFields({
  agentId,
  subAgentId,
  toolId,
  showsHealth = true,
}: ToolUseFieldsProps): ReactNode {
  const draft = useDraft();
  const agent = lookUp(useDefinition().agents, agentId);
  const uses = lookUp(agent?.subAgents, subAgentId)?.canUse ?? [];
  const use = uses.find((each) => each.toolId === toolId);
  if (!use) return null;
  const path = ['agents', agentId, 'subAgents', subAgentId, 'canUse', uses.indexOf(use)];
  const functionTool = lookUp(agent?.functionTools, toolId);
  if (!functionTool) return <ServerUseFields key={toolId} path={path} use={use} showsHealth={showsHealth} />;
  return (
    <Field inline label="Needs approval" help="Each call waits until a person approves it.">
      <Switch
        checked={needsApproval(use, functionTool.name)}
        onChange={(on) =>
          draft.set([...path, 'toolPolicies'], on ? { [EVERY_TOOL]: { needsApproval: true } } : undefined)
        }
      />
    </Field>
  );
}

function ServerUseFields({
  path,
  use,
  showsHealth,
}: {
  path: Path;
  use: ToolUse;
  showsHealth: boolean;
}): ReactNode {
  const draft = useDraft();
  const active = useDraftState(
    ({ definition }) => lookUp(definition.tools, use.toolId)?.config.mcp.activeTools,
  );
  const { health } = useServerHealth(use.toolId);
  const tools =
    health?.status === 'healthy'
      ? health.tools.filter(({ name }) => active?.includes(name) ?? true)
      : undefined;
  const approve = (name: string, on: boolean): void =>
    draft.set([...path, 'toolPolicies'], withApproval(use, name, on));
  return (
    <div className="space-y-4">
      {showsHealth && !tools && <HealthNotice toolId={use.toolId} />}
      <ToolSelection
        tools={tools}
        value={use.toolSelection}
        onChange={(names) => draft.set([...path, 'toolSelection'], names)}
        mentioned={Object.keys(use.toolPolicies ?? {}).filter((name) => name !== EVERY_TOOL)}
        details={({ description }) => <p className="line-clamp-2 text-xs">{description}</p>}
        action={(name) => (
          <span className="flex items-center gap-2 text-muted text-xs">
            Needs approval
            <Switch
              aria-label={`${name} needs approval`}
              checked={needsApproval(use, name)}
              onChange={(on) => approve(name, on)}
            />
          </span>
        )}
      />
      <Field
        inline
        label="Approval by default"
        help="A call waits until a person approves it. Covers tools that are added later."
      >
        <Switch checked={needsApproval(use, EVERY_TOOL)} onChange={(on) => approve(EVERY_TOOL, on)} />
      </Field>
      <HeadersField
        path={[...path, 'headers']}
        help="Sent by this sub-agent only. Write {{headers.x-user-id}} to pass on a caller's header."
      />
    </div>
  );
}
