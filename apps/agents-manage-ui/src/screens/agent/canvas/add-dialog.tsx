import type { ProjectDefinition } from '@tandem/agents-core/definition';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { unusedId } from '../../../draft/unused-id.ts';
import { useDefinition } from '../../../draft/use-draft.ts';
import { IconTile } from '../../../ui/badge.tsx';
import { Button } from '../../../ui/button.tsx';
import { Dialog } from '../../../ui/dialog.tsx';
import { NameDialog, type Named } from '../../agents/name-dialog.tsx';
import { offersOf } from '../../functions/function-tools.ts';
import { AddServerDialog } from '../../mcp-servers/add-server-dialog.tsx';
import { addSubAgent, connect } from '../graph/edits.ts';
import type { Component } from '../graph/graph.ts';
import { NODE_LOOKS } from '../kinds.ts';
import { useSetLoose } from '../loose-servers.ts';
import { useAgentEdits } from '../use-agent-edits.ts';
import type { AddableKind } from './overlays.tsx';

const FIRST_CODE = 'async (input) => {\n  return { received: input };\n}';

interface AddDialogProps {
  kind: AddableKind;
  agentId: string;
  /** The sub-agent that a new tool is connected to. */
  userId?: string;
  onAdded(added: Component): void;
  onClose(): void;
}

type Choice = Named & { id: string };

export function AddDialog({ kind, agentId, userId, onAdded, onClose }: AddDialogProps): ReactNode {
  const project = useDefinition();
  const { edit } = useAgentEdits(agentId);
  const setLoose = useSetLoose(agentId);
  const [choices, setChoices] = useState(() => choicesOf(project, agentId, kind));
  const agent = project.agents?.[agentId];

  function add(id: string, create?: Parameters<typeof edit>[0]): void {
    edit((draftAgent, draftProject) => {
      create?.(draftAgent, draftProject);
      if (userId && kind !== 'subAgent') connect(draftAgent, 'use', userId, { kind, id });
    });
    if (kind === 'mcpTool' && !userId) setLoose(id, true);
    onAdded({ kind, id });
  }

  function createSubAgent(named: Named): void {
    const id = unusedId(named.name, 'sub-agent', agent?.subAgents);
    add(id, (draft) => addSubAgent(draft, { id, ...named }));
  }

  function createFunction(named: Named): void {
    const id = unusedId(named.name, 'function', project.functions, project.tools, agent?.functionTools);
    add(id, (draftAgent, draftProject) => {
      draftProject.functions = { ...draftProject.functions, [id]: { id, executeCode: FIRST_CODE } };
      draftAgent.functionTools = { ...draftAgent.functionTools, [id]: { ...named, id, functionId: id } };
    });
  }

  function reuseFunction({ id: functionId, ...named }: Choice): void {
    const id = unusedId(functionId, 'function', project.tools, agent?.functionTools);
    add(id, (draft) => {
      draft.functionTools = { ...draft.functionTools, [id]: { ...named, id, functionId } };
    });
  }

  if (choices.length > 0)
    return (
      <Chooser
        kind={kind}
        choices={choices}
        onChoose={(choice) => (kind === 'mcpTool' ? add(choice.id) : reuseFunction(choice))}
        onCreate={() => setChoices([])}
        onClose={onClose}
      />
    );
  if (kind === 'mcpTool') return <AddServerDialog onAdded={(id) => add(id)} onClose={onClose} />;
  return kind === 'subAgent' ? (
    <NameDialog
      title="Add sub-agent"
      description="Give it one job. Next, you write its prompt."
      example={{ name: 'Refunds', description: 'Handles returns and refunds' }}
      descriptionHelp="Other sub-agents read this to decide when to pass work here."
      onSubmit={createSubAgent}
      onClose={onClose}
    />
  ) : (
    <NameDialog
      title="Add function tool"
      description="A piece of JavaScript that a sub-agent can call. Next, you write its code."
      example={{ name: 'calculate_refund', description: 'Works out the refund for an order' }}
      descriptionHelp="The model reads this to decide when to call it."
      onSubmit={createFunction}
      onClose={onClose}
    />
  );
}

/** What the project has already, to be used here too. */
function choicesOf(project: ProjectDefinition, agentId: string, kind: AddableKind): Choice[] {
  if (kind === 'subAgent') return [];
  if (kind === 'mcpTool')
    return Object.values(project.tools ?? {}).map(({ id, name, description, config }) => ({
      id,
      name,
      description: description ?? config.mcp.server.url,
    }));
  return Object.keys(project.functions ?? {}).flatMap((id) => {
    const offers = offersOf(project, id);
    return offers.some((offer) => offer.agentId === agentId) ? [] : { name: id, ...offers[0]?.tool, id };
  });
}

interface ChooserProps extends Pick<AddDialogProps, 'kind' | 'onClose'> {
  choices: Choice[];
  onChoose(choice: Choice): void;
  onCreate(): void;
}

function Chooser({ kind, choices, onChoose, onCreate, onClose }: ChooserProps): ReactNode {
  const { icon, tone } = NODE_LOOKS[kind];
  const noun = kind === 'mcpTool' ? 'MCP server' : 'function tool';
  return (
    <Dialog
      open
      onOpenChange={onClose}
      title={`Add ${noun}`}
      description="Choose one that this project has, or set up a new one."
      footer={
        <Button icon={Plus} onClick={onCreate}>
          New {noun}
        </Button>
      }
    >
      <ul className="divide-y overflow-hidden rounded-lg border">
        {choices.map((choice) => (
          <li key={choice.id}>
            <button
              type="button"
              onClick={() => onChoose(choice)}
              className="-outline-offset-2 flex w-full items-center gap-3 rounded-lg p-2.5 text-left hover:bg-subtle"
            >
              <IconTile icon={icon} tone={tone} />
              <span className="min-w-0 *:block *:truncate">
                <span className="font-medium">{choice.name}</span>
                <span className="text-muted text-xs">{choice.description}</span>
              </span>
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
