import { type AgentDefinition, lookUp } from '@tandem/agents-core/definition';
import { Bot, Ellipsis, MessageCircle, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useProject } from '../../data/project.ts';
import { unusedId } from '../../draft/unused-id.ts';
import { useDefinition, useDraft, useDraftState } from '../../draft/use-draft.ts';
import { navigate } from '../../routing/location.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { countOf } from '../../ui/count-of.ts';
import { ListRow } from '../../ui/list.tsx';
import { ListPage } from '../../ui/list-page.tsx';
import { Menu, MenuItem, MenuSeparator } from '../../ui/menu.tsx';
import { toast } from '../../ui/toast.tsx';
import { missingPartOf } from './agent-status.ts';
import { NameDialog, type Named } from './name-dialog.tsx';
import { removeAgent } from './remove-agent.ts';

export default function AgentsScreen(): ReactNode {
  const { href } = useProject();
  const draft = useDraft();
  const { agents = {} } = useDefinition();
  const [creating, setCreating] = useState(false);
  const sorted = Object.values(agents).sort((a, b) => a.name.localeCompare(b.name));

  function create(named: Named): void {
    const id = unusedId(named.name, 'agent', agents);
    draft.set(['agents', id], { id, ...named });
    navigate(href('agent', id));
  }

  const createButton = (
    <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
      Create agent
    </Button>
  );
  return (
    <ListPage
      title="Agents"
      description="An agent is a team of sub-agents that answers as one."
      action={createButton}
      empty={{
        icon: Bot,
        title: 'No agents yet',
        description:
          'An agent is what your users talk to. Create one, design it on the canvas and try it straight away.',
      }}
      rows={sorted.map((agent) => <AgentRow key={agent.id} agent={agent} />)}
    >
      {creating && (
        <NameDialog
          title="Create agent"
          description="Next, you give it sub-agents and tools on the canvas."
          example={{ name: 'Customer support', description: 'Answers questions about orders' }}
          descriptionHelp="Shown in the list of agents."
          onSubmit={create}
          onClose={() => setCreating(false)}
        />
      )}
    </ListPage>
  );
}

function AgentRow({ agent }: { agent: AgentDefinition }): ReactNode {
  const { href } = useProject();
  const draft = useDraft();
  const isSaved = useDraftState(({ head }) => lookUp(head.definition.agents, agent.id) !== undefined);
  const missing = missingPartOf(agent);
  const name = agent.name || agent.id;
  const subAgents = Object.values(agent.subAgents ?? {});
  const tools = new Set(subAgents.flatMap(({ canUse = [] }) => canUse.map(({ toolId }) => toolId)));

  function remove(): void {
    draft.edit((project) => removeAgent(project, agent.id));
    toast(`Deleted ${name}`, isSaved ? { description: 'It keeps answering until you save.' } : {});
  }

  return (
    <ListRow
      icon={Bot}
      tone={missing ? 'neutral' : 'accent'}
      title={name}
      description={missing ?? agent.description}
      href={href('agent', agent.id)}
      meta={
        <>
          {!isSaved && <Badge>Not saved yet</Badge>}
          {subAgents.length > 0 &&
            `${countOf(subAgents.length, 'sub-agent')} · ${countOf(tools.size, 'tool')}`}
        </>
      }
      actions={
        <>
          {missing && <Badge tone="warning">Incomplete</Badge>}
          <Menu
            trigger={
              <Button
                variant="ghost"
                icon={Ellipsis}
                aria-label={`Actions for ${name}`}
                className="w-8 px-0"
              />
            }
          >
            <MenuItem
              icon={MessageCircle}
              onSelect={() => navigate(href('agent', agent.id, { pane: 'try' }))}
            >
              Try it
            </MenuItem>
            <MenuSeparator />
            <MenuItem icon={Trash2} danger onSelect={remove}>
              Delete agent
            </MenuItem>
          </Menu>
        </>
      }
    />
  );
}
