import { Bot, ChevronRight, Plus, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useProject } from '../../data/project.ts';
import { useDefinition, useDraft } from '../../draft/use-draft.ts';
import { Button, ButtonLink, IconButton } from '../../ui/button.tsx';
import { cn } from '../../ui/cn.ts';
import { List } from '../../ui/list.tsx';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { Section } from '../../ui/page.tsx';
import { ToolUseFields } from './tool-use-fields.tsx';
import { labelOf, type Place, placesOf, removeUse, type Use } from './tool-uses.ts';

const keyOf = ({ agent, subAgent }: Place): string => `${agent.id}/${subAgent.id}`;

/** The sub-agents that use an MCP server or function, each with its own settings. */
export function UsedBy({ uses, onAdd }: { uses: Use[]; onAdd(place: Place): void }): ReactNode {
  const others = placesOf(useDefinition()).filter(
    (place) => !uses.some((use) => keyOf(use) === keyOf(place)),
  );
  const add = others.length > 0 && (
    <Menu
      trigger={
        <Button size="sm" className="-my-1" icon={Plus}>
          Add to sub-agent
        </Button>
      }
    >
      {others.map((place) => (
        <MenuItem key={keyOf(place)} icon={Bot} onSelect={() => onAdd(place)}>
          {labelOf(place)}
        </MenuItem>
      ))}
    </Menu>
  );
  return (
    <Section title="Used by" actions={add}>
      <List>
        {uses.map((use) => (
          <UseRow key={`${keyOf(use)}/${use.toolId}`} use={use} startsOpen={uses.length === 1} />
        ))}
        {uses.length === 0 && (
          <li className="px-4 py-5 text-center text-muted">
            No sub-agent uses it yet, so it is never called.
          </li>
        )}
      </List>
    </Section>
  );
}

function UseRow({ use, startsOpen }: { use: Use; startsOpen: boolean }): ReactNode {
  const draft = useDraft();
  const { href } = useProject();
  const [open, setOpen] = useState(startsOpen);
  const { agent, subAgent, toolId } = use;
  return (
    <li>
      <div className="flex items-center gap-1 p-2">
        <button
          type="button"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
          className="flex h-7 min-w-0 flex-1 items-center gap-1.5 rounded-md px-1 font-medium"
        >
          <ChevronRight className={cn('text-faint transition-transform', open && 'rotate-90')} />
          <span className="truncate">{labelOf(use)}</span>
        </button>
        <ButtonLink size="sm" variant="ghost" href={href('agent', agent.id, { node: subAgent.id })}>
          Open agent
        </ButtonLink>
        <IconButton
          size="sm"
          icon={X}
          label={`Remove from ${subAgent.name}`}
          onClick={() => draft.edit((project) => removeUse(project, use))}
        />
      </div>
      {open && (
        <div className="px-4 pt-1 pb-4">
          <ToolUseFields agentId={agent.id} subAgentId={subAgent.id} toolId={toolId} showsHealth={false} />
        </div>
      )}
    </li>
  );
}
