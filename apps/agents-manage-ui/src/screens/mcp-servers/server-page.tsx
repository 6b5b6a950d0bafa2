import type { McpToolDefinition } from '@tandem/agents-core/definition';
import { Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProject } from '../../data/project.ts';
import { DeleteButton } from '../../draft/delete-button.tsx';
import { useDefinition, useDraft } from '../../draft/use-draft.ts';
import { Notice } from '../../ui/badge.tsx';
import { cn } from '../../ui/cn.ts';
import { countOf } from '../../ui/count-of.ts';
import { Card, Page, PageHeader, Section } from '../../ui/page.tsx';
import { typeLabelOf } from '../../ui/schema-editor.tsx';
import { fieldsOf } from '../../ui/schema-form.tsx';
import { EmptyState, LoadingState } from '../../ui/states.tsx';
import { HealthNotice } from './health-status.tsx';
import { McpServerFields } from './mcp-server-fields.tsx';
import { type DiscoveredTool, useServerHealth } from './server-health.ts';
import { ToolSelection } from './tool-selection.tsx';
import { addUse, describeLoss, removeServer, usesOfServer } from './tool-uses.ts';
import { UsedBy } from './used-by.tsx';

export function ServerPage({ server }: { server: McpToolDefinition }): ReactNode {
  const { href } = useProject();
  const draft = useDraft();
  const { id, name } = server;
  const uses = usesOfServer(useDefinition(), id);
  const kept = settingsOnlyInCode(server);
  return (
    <Page width="wide">
      <PageHeader
        title={name || id}
        back={{ href: href('mcp-servers'), label: 'MCP servers' }}
        actions={
          <DeleteButton
            noun="server"
            name={name}
            consequence={describeLoss(uses)}
            remove={(project) => removeServer(project, id)}
            listHref={href('mcp-servers')}
          />
        }
      />
      <HealthNotice toolId={id} />
      <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-[minmax(0,6fr)_minmax(0,5fr)]">
        <div className="space-y-6">
          <Section title="Tools" description="What this project may use. A sub-agent can narrow it further.">
            <OfferedTools server={server} />
          </Section>
          <UsedBy
            uses={uses}
            onAdd={(place) => draft.edit((project) => addUse(project, { ...place, toolId: id }))}
          />
        </div>
        <Section title="Settings" description="They hold wherever this server is used.">
          <Card>
            <McpServerFields toolId={id} />
          </Card>
          {kept.length > 0 && <Notice>Also set in code, and kept as it is: {kept.join(', ')}.</Notice>}
        </Section>
      </div>
    </Page>
  );
}

function settingsOnlyInCode({ config: { mcp }, credentialScope }: McpToolDefinition): string[] {
  const { type: _, ...options } = mcp.transport ?? {};
  return [
    Object.keys(options).length > 0 && 'transport options',
    mcp.toolOverrides && 'tool overrides (no effect yet)',
    credentialScope === 'user' && 'a credential for each user (no effect yet)',
    mcp.mcpType === 'nango' && 'Nango (no effect yet)',
  ].filter((setting) => typeof setting === 'string');
}

function OfferedTools({ server: { id, config } }: { server: McpToolDefinition }): ReactNode {
  const draft = useDraft();
  const { health, checking } = useServerHealth(id);
  const tools = health?.status === 'healthy' ? health.tools : undefined;
  if (!tools && checking) return <LoadingState />;
  if (!tools && !config.mcp.activeTools)
    return (
      <EmptyState
        icon={Unplug}
        tone="neutral"
        className="py-8"
        title="No tools to show"
        description="They appear once the server answers. Check its URL and credential."
      />
    );
  return (
    <ToolSelection
      tools={tools}
      value={config.mcp.activeTools}
      onChange={(names) => draft.set(['tools', id, 'config', 'mcp', 'activeTools'], names)}
      details={(tool) => <ToolDetails tool={tool} />}
    />
  );
}

function ToolDetails({ tool }: { tool: DiscoveredTool }): ReactNode {
  const inputs = fieldsOf(tool.inputSchema);
  return (
    <details className="group">
      <summary className="cursor-pointer list-none rounded-sm">
        <span className="line-clamp-2 whitespace-pre-line group-open:line-clamp-none">
          {tool.description}
        </span>
        <span className={cn('text-xs', inputs.length > 0 && 'text-accent-ink')}>
          {inputs.length > 0 ? countOf(inputs.length, 'input') : 'No inputs'}
        </span>
      </summary>
      <dl className="mt-1.5 space-y-1.5 border-l pl-3 text-xs">
        {inputs.map(({ name, schema, required, description }) => (
          <div key={name}>
            <dt>
              <span className="mr-2 font-mono text-ink">{name}</span>
              {[typeLabelOf(schema), required ? 'required' : 'optional'].filter(Boolean).join(', ')}
            </dt>
            <dd>{description}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
