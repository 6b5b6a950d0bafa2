import { Check, ChevronsUpDown, LayoutGrid, LogOut, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProjects } from '../data/project.ts';
import { signOut, useTenantId } from '../data/session.ts';
import { navigate, useRoute } from '../routing/location.ts';
import { hrefOf } from '../routing/routes.ts';
import { Menu, MenuItem, MenuSeparator } from '../ui/menu.tsx';
import { toast } from '../ui/toast.tsx';

export function ProjectMark({ name }: { name: string }): ReactNode {
  return (
    <span
      aria-hidden
      className="grid size-7 shrink-0 place-items-center rounded-md bg-accent-soft font-semibold text-accent-ink uppercase"
    >
      {[...name][0]}
    </span>
  );
}

export function ProjectSwitcher(): ReactNode {
  const tenantId = useTenantId();
  const { projectId } = useRoute();
  const projects = useProjects().data ?? [];
  const name = projects.find(({ id }) => id === projectId)?.name ?? projectId;
  const trigger = (
    <button
      type="button"
      className="flex h-12 w-full items-center gap-2.5 rounded-lg border bg-surface px-2 text-left shadow-xs hover:border-line-strong"
    >
      <ProjectMark name={name ?? tenantId} />
      <span className="min-w-0 flex-1 leading-4">
        <span className="sr-only">Switch project: </span>
        <span className="block truncate font-medium">{name ?? 'Choose a project'}</span>
        <span className="block truncate text-faint text-xs">{projectId ?? tenantId}</span>
      </span>
      <ChevronsUpDown className="text-faint" />
    </button>
  );
  return (
    <Menu trigger={trigger} side="top" align="start" className="w-76">
      {projects.map((project) => (
        <MenuItem
          key={project.id}
          className="gap-2.5 py-1.5"
          onSelect={() => navigate(hrefOf('agents', { tenantId, projectId: project.id }))}
        >
          <ProjectMark name={project.name} />
          <div className="min-w-0 flex-1">
            <p className="truncate font-medium">
              {project.name} <span className="ml-1 font-normal text-muted text-xs">{project.id}</span>
            </p>
            {project.description && <p className="truncate text-muted text-xs">{project.description}</p>}
          </div>
          {project.id === projectId && <Check />}
        </MenuItem>
      ))}
      {projects.length > 0 && <MenuSeparator />}
      <MenuItem icon={Plus} onSelect={() => navigate(hrefOf('new-project', { tenantId }))}>
        Create project
      </MenuItem>
      <MenuItem icon={LayoutGrid} onSelect={() => navigate(hrefOf('projects', { tenantId }))}>
        All projects
      </MenuItem>
      <MenuItem icon={LogOut} onSelect={() => signOut().catch((error) => toast.error(error.message))}>
        Sign out
      </MenuItem>
    </Menu>
  );
}
