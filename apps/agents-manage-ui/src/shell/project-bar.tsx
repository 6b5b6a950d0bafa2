import { lookUp } from '@tandem/agents-core/definition';
import { Check, ChevronRight, GitBranch, History, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SyncStatus } from '../data/change-feed.ts';
import { useBranches, useProject } from '../data/project.ts';
import { SaveBar } from '../draft/save-bar.tsx';
import { useDraftState } from '../draft/use-draft.ts';
import { Link } from '../routing/link.tsx';
import { navigate, setSearchParams, useRoute } from '../routing/location.ts';
import { MAIN_BRANCH } from '../routing/routes.ts';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { cn } from '../ui/cn.ts';
import { Menu, MenuItem, MenuSeparator } from '../ui/menu.tsx';
import { destinationOf } from './navigation.ts';

export function ProjectBar({ sync }: { sync?: SyncStatus }): ReactNode {
  const { href } = useProject();
  const { name, id = '' } = useRoute();
  const projectName = useDraftState(({ definition }) => definition.name || definition.id);
  const agentName = useDraftState(({ definition }) =>
    name === 'agent' ? lookUp(definition.agents, id)?.name : undefined,
  );
  const destination = destinationOf(name);
  const separator = <ChevronRight className="size-3.5 text-faint" />;
  return (
    <>
      <nav aria-label="Breadcrumb" className="flex min-w-0 items-center gap-1.5 max-sm:hidden">
        <span className="truncate text-muted">{projectName}</span>
        {destination && (
          <>
            {separator}
            <Link
              href={href(destination.screen)}
              className={cn('shrink-0 hover:text-ink', agentName ? 'text-muted' : 'font-medium')}
            >
              {destination.label}
            </Link>
          </>
        )}
        {agentName && (
          <>
            {separator}
            <span className="truncate font-medium">{agentName}</span>
          </>
        )}
      </nav>
      <BranchMenu />
      {sync?.state === 'live' && (
        <Badge
          tone="success"
          icon={RefreshCw}
          className="max-lg:hidden"
          title="What you save here is written to your code, and the other way round."
        >
          Synced with code
        </Badge>
      )}
      <div className="flex-1" />
      <SaveBar />
    </>
  );
}

function BranchMenu(): ReactNode {
  const { ref, href } = useProject();
  const branches = useBranches().data ?? [];
  const trigger = (
    <Button
      size="sm"
      variant="ghost"
      icon={GitBranch}
      aria-label={`Branch: ${ref}`}
      className={cn(
        'h-6 min-w-0 max-w-44 shrink gap-1 border px-1.5 sm:ml-2 [&>svg]:size-3.5',
        ref !== MAIN_BRANCH && 'border-transparent bg-accent-soft text-accent-ink',
      )}
    >
      <span className="truncate">{ref}</span>
    </Button>
  );
  return (
    <Menu trigger={trigger} align="start" className="w-60">
      {branches.map(({ baseName }) => (
        <MenuItem
          key={baseName}
          icon={GitBranch}
          onSelect={() => setSearchParams({ ref: baseName === MAIN_BRANCH ? undefined : baseName })}
        >
          <span className="flex-1 truncate">{baseName}</span>
          {baseName === MAIN_BRANCH && <Badge tone="success">Live</Badge>}
          {baseName === ref && <Check />}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem icon={History} onSelect={() => navigate(href('history'))}>
        History and branches
      </MenuItem>
    </Menu>
  );
}
