import { Command } from 'cmdk';
import { Folder, type LucideIcon, Plus, Search, SunMoon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProjects } from '../data/project.ts';
import { useTenantId } from '../data/session.ts';
import { navigate } from '../routing/location.ts';
import { hrefOf } from '../routing/routes.ts';
import { OVERLAY } from '../ui/dialog.tsx';
import { toggleTheme } from './theme.ts';

export interface PaletteCommand {
  group: 'Go to' | 'Agents' | 'Projects' | 'Actions';
  label: string;
  /** Shown beside the label, and searched with it. */
  hint?: string;
  icon: LucideIcon;
  run(): void;
}

const GROUPS = ['Go to', 'Agents', 'Projects', 'Actions'] as const;

/** Every word must occur. Looser matching would offer commands that have nothing to do with the search. */
function score(value: string, search: string): number {
  return Number(
    search
      .toLowerCase()
      .split(/\s+/)
      .every((word) => value.toLowerCase().includes(word)),
  );
}

export default function CommandPalette({
  commands,
  onClose,
}: {
  commands: PaletteCommand[];
  onClose(): void;
}): ReactNode {
  const tenantId = useTenantId();
  const projects = useProjects().data ?? [];
  const all: PaletteCommand[] = [
    ...commands,
    ...projects.map(
      ({ id, name }): PaletteCommand => ({
        group: 'Projects',
        label: name,
        hint: id,
        icon: Folder,
        run: () => navigate(hrefOf('agents', { tenantId, projectId: id })),
      }),
    ),
    {
      group: 'Actions',
      label: 'Create project',
      icon: Plus,
      run: () => navigate(hrefOf('new-project', { tenantId })),
    },
    { group: 'Actions', label: 'Switch between light and dark theme', icon: SunMoon, run: toggleTheme },
  ];
  return (
    <Command.Dialog
      open
      onOpenChange={onClose}
      label="Search"
      filter={score}
      vimBindings={false}
      loop
      overlayClassName={OVERLAY}
      contentClassName="floating fixed inset-x-3 top-[14vh] mx-auto max-w-xl rounded-xl"
    >
      <div className="flex items-center gap-2.5 border-b px-4">
        <Search className="text-faint" />
        <Command.Input
          placeholder="Search screens, agents, projects and actions"
          className="h-12 min-w-0 flex-1 text-base outline-none placeholder:text-faint"
        />
      </div>
      <Command.List className="max-h-[min(24rem,60vh)] scroll-py-2 overflow-y-auto p-2">
        {GROUPS.filter((group) => all.some((each) => each.group === group)).map((group) => (
          <Command.Group
            key={group}
            heading={<p className="px-2 py-1.5 font-medium text-faint text-xs">{group}</p>}
          >
            {all
              .filter((each) => each.group === group)
              .map(({ label, hint = '', icon: Icon, run }) => (
                <Command.Item
                  key={label + hint}
                  value={`${label} ${hint} ${group}`}
                  className="option min-h-9 gap-2.5"
                  onSelect={() => {
                    onClose();
                    run();
                  }}
                >
                  <Icon className="text-muted" />
                  <span className="flex-1 truncate">{label}</span>
                  <span className="text-muted text-xs">{hint}</span>
                </Command.Item>
              ))}
          </Command.Group>
        ))}
      </Command.List>
      <Command.Empty className="pt-4 pb-8 text-center text-muted">Nothing matches.</Command.Empty>
    </Command.Dialog>
  );
}
