import { type ReactNode, useState } from 'react';
import { Badge } from '../../ui/badge.tsx';
import { SearchInput } from '../../ui/input.tsx';
import { List } from '../../ui/list.tsx';
import { Segmented } from '../../ui/tabs.tsx';
import { Checkbox } from '../../ui/toggles.tsx';
import type { DiscoveredTool } from './server-health.ts';

const SEARCH_FROM = 9;

interface ToolSelectionProps {
  /** Undefined while the server has not answered. */
  tools: DiscoveredTool[] | undefined;
  /** Undefined means every tool, also those that the server adds later. */
  value: string[] | undefined;
  onChange(value: string[] | undefined): void;
  /** Names to list even if the server does not. */
  mentioned?: string[];
  details(tool: DiscoveredTool): ReactNode;
  action?(name: string): ReactNode;
}

export function ToolSelection({
  tools,
  value,
  onChange,
  mentioned = [],
  details,
  action,
}: ToolSelectionProps): ReactNode {
  const [search, setSearch] = useState('');
  const offered = new Map(tools?.map((tool) => [tool.name, tool]));
  const names = [...new Set([...offered.keys(), ...(value ?? []), ...mentioned])];
  const chosen = value ?? names;
  const shown = names.filter((name) =>
    `${name} ${offered.get(name)?.description ?? ''}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  if (names.length === 0 && !value)
    return tools ? <p className="text-muted">There are no tools to choose from.</p> : null;

  return (
    <div className="space-y-2">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <Segmented
          label="Which tools"
          value={value ? 'chosen' : 'all'}
          onChange={(mode) => onChange(mode === 'all' ? undefined : chosen)}
          options={[
            { value: 'all', label: 'All tools' },
            { value: 'chosen', label: 'Only chosen' },
          ]}
        />
        <p className="text-muted text-xs">
          {value ? `${value.length} of ${names.length} chosen` : 'Includes tools that are added later'}
        </p>
      </div>
      {names.length >= SEARCH_FROM && (
        <SearchInput label="Search tools" value={search} onChange={({ target }) => setSearch(target.value)} />
      )}
      <List>
        {shown.map((name) => {
          const tool = offered.get(name);
          return (
            <li key={name} className="space-y-1 px-3 py-2.5">
              <div className="flex flex-wrap items-center gap-x-2 gap-y-1">
                <Checkbox
                  checked={chosen.includes(name)}
                  onChange={(on) =>
                    onChange(on ? [...chosen, name] : chosen.filter((other) => other !== name))
                  }
                  label={<span className="wrap-anywhere font-medium font-mono text-xs">{name}</span>}
                />
                {tool?.readOnly && <Badge>Only reads</Badge>}
                {tools && !tool && <Badge tone="warning">Not available</Badge>}
                {action && chosen.includes(name) && <div className="ml-auto">{action(name)}</div>}
              </div>
              {tool && <div className="wrap-anywhere pl-6 text-muted">{details(tool)}</div>}
            </li>
          );
        })}
        {shown.length === 0 && <li className="px-3 py-2.5 text-muted">No tool matches.</li>}
      </List>
    </div>
  );
}
