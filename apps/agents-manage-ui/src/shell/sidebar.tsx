import { LayoutGrid, type LucideIcon, Moon, Plus, Search, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { useProject } from '../data/project.ts';
import { useTenantId } from '../data/session.ts';
import { Link } from '../routing/link.tsx';
import { useRoute } from '../routing/location.ts';
import { hrefOf } from '../routing/routes.ts';
import { Kbd } from '../ui/badge.tsx';
import { IconButton } from '../ui/button.tsx';
import { Logo } from './logo.tsx';
import { destinationOf, NAVIGATION } from './navigation.ts';
import { ProjectSwitcher } from './project-switcher.tsx';
import { shortcutLabel } from './shortcuts.ts';
import { toggleTheme, useTheme } from './theme.ts';
import { WaitingCount } from './waiting-count.tsx';

function NavigationLink({
  href,
  label,
  icon: Icon,
  current,
  children,
}: {
  href: string;
  label: string;
  icon: LucideIcon;
  current: boolean;
  children?: ReactNode;
}): ReactNode {
  return (
    <Link
      href={href}
      aria-current={current ? 'page' : undefined}
      className="-outline-offset-2 flex h-8 items-center gap-2.5 rounded-md px-2 font-medium text-muted transition-colors hover:bg-hover/60 hover:text-ink aria-[current]:bg-hover aria-[current]:text-ink"
    >
      <Icon className={current ? 'text-accent-ink' : 'text-faint'} />
      {label}
      {children}
    </Link>
  );
}

export function Sidebar({ onSearch }: { onSearch(): void }): ReactNode {
  const { name, projectId } = useRoute();
  const tenantId = useTenantId();
  const project = useProject();
  const dark = useTheme() === 'dark';
  return (
    <div className="flex h-full flex-col gap-3 p-3">
      <div className="flex h-8 items-center justify-between pl-1">
        <Link
          href={hrefOf('projects', { tenantId })}
          className="flex items-center gap-2 font-semibold text-base tracking-tight"
        >
          <Logo />
          Tandem
        </Link>
        <IconButton
          size="sm"
          label={dark ? 'Switch to light theme' : 'Switch to dark theme'}
          icon={dark ? Sun : Moon}
          onClick={toggleTheme}
        />
      </div>
      <button
        type="button"
        onClick={onSearch}
        className="flex h-8 shrink-0 items-center gap-2.5 rounded-md border bg-surface px-2 text-faint shadow-xs hover:border-line-strong"
      >
        <Search />
        <span className="flex-1 text-left">Search</span>
        <Kbd>{shortcutLabel('K')}</Kbd>
      </button>
      <nav aria-label="Main" className="flex-1 space-y-4 overflow-y-auto pt-1">
        {projectId ? (
          Object.entries(NAVIGATION).map(([group, destinations]) => (
            <div key={group} className="space-y-px">
              <p className="px-2 pb-1 font-medium text-faint text-xs">{group}</p>
              {destinations.map((each) => (
                <NavigationLink
                  key={each.screen}
                  label={each.label}
                  icon={each.icon}
                  href={project.href(each.screen)}
                  current={each === destinationOf(name)}
                >
                  {each.screen === 'approvals' && <WaitingCount />}
                </NavigationLink>
              ))}
            </div>
          ))
        ) : (
          <div className="space-y-px">
            <NavigationLink
              label="Projects"
              icon={LayoutGrid}
              href={hrefOf('projects', { tenantId })}
              current={name === 'projects'}
            />
            <NavigationLink
              label="New project"
              icon={Plus}
              href={hrefOf('new-project', { tenantId })}
              current={name === 'new-project'}
            />
          </div>
        )}
      </nav>
      <ProjectSwitcher />
    </div>
  );
}
