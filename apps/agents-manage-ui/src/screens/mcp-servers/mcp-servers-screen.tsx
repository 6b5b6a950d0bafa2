import { lookUp, type McpToolDefinition } from '@tandem/agents-core/definition';
import { Plug, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useProject } from '../../data/project.ts';
import { useDefinition } from '../../draft/use-draft.ts';
import { navigate, useRoute } from '../../routing/location.ts';
import { NotFound } from '../../shell/failures.tsx';
import { Button } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { ListRow } from '../../ui/list.tsx';
import { ListPage } from '../../ui/list-page.tsx';
import { NODE_LOOKS } from '../agent/kinds.ts';
import { AddServerDialog } from './add-server-dialog.tsx';
import { HealthBadge } from './health-status.tsx';
import { useServerHealth } from './server-health.ts';
import { ServerPage } from './server-page.tsx';
import { describeUses, usesOfServer } from './tool-uses.ts';

export default function McpServersScreen(): ReactNode {
  const { id } = useRoute();
  const { href } = useProject();
  const { tools = {} } = useDefinition();
  if (id === undefined) return <ServerList servers={Object.values(tools)} />;
  const server = lookUp(tools, id);
  return server ? (
    <ServerPage key={id} server={server} />
  ) : (
    <NotFound
      title="There is no such MCP server"
      back={{ href: href('mcp-servers'), label: 'Go to MCP servers' }}
    />
  );
}

function ServerList({ servers }: { servers: McpToolDefinition[] }): ReactNode {
  const { href } = useProject();
  const [adding, setAdding] = useState(false);
  const add = (
    <Button variant="primary" icon={Plus} onClick={() => setAdding(true)}>
      Add server
    </Button>
  );
  return (
    <ListPage
      title="MCP servers"
      description="Connect other systems, so that your agents can look things up and act in them."
      action={add}
      empty={{
        icon: Plug,
        title: 'No MCP servers yet',
        description:
          'An MCP server offers the tools of a system such as your help desk or your shop. All you need is its URL.',
      }}
      rows={servers
        .toSorted((a, b) => a.name.localeCompare(b.name))
        .map((server) => <ServerRow key={server.id} server={server} />)}
    >
      {adding && (
        <AddServerDialog
          onClose={() => setAdding(false)}
          onAdded={(id) => navigate(href('mcp-servers', id))}
        />
      )}
    </ListPage>
  );
}

function ServerRow({ server: { id, name, description, config } }: { server: McpToolDefinition }): ReactNode {
  const { href } = useProject();
  const { health } = useServerHealth(id);
  const uses = usesOfServer(useDefinition(), id);
  const active = health?.tools.filter((tool) => config.mcp.activeTools?.includes(tool.name) ?? true) ?? [];
  // Only the host: the rest of a URL may hold a secret.
  const host = config.mcp.server.url.match(/\/\/(?:[^/]*@)?([^/?#]*)/)?.[1];
  return (
    <ListRow
      icon={Plug}
      tone={NODE_LOOKS.mcpTool.tone}
      href={href('mcp-servers', id)}
      title={name || id}
      description={health?.error ?? description ?? host}
      meta={
        <>
          {health?.status === 'healthy' && <span>{countOf(active.length, 'tool')}</span>}
          <span>{describeUses(uses)}</span>
        </>
      }
      actions={<HealthBadge toolId={id} />}
    />
  );
}
