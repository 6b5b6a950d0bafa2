import { Plus, SearchX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type ProjectSummary, useProjects } from '../../data/project.ts';
import { useTenantId } from '../../data/session.ts';
import { Link, Redirect } from '../../routing/link.tsx';
import { hrefOf } from '../../routing/routes.ts';
import { ProjectMark } from '../../shell/project-switcher.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { SearchInput } from '../../ui/input.tsx';
import { Page, PageHeader } from '../../ui/page.tsx';
import { RelativeTime } from '../../ui/relative-time.tsx';
import { EmptyState, Loaded } from '../../ui/states.tsx';

const SEARCH_FROM = 7;

export default function ProjectsScreen(): ReactNode {
  const newProject = hrefOf('new-project', { tenantId: useTenantId() });
  const projects = useProjects();
  if (projects.data?.length === 0 && !projects.isFetching) return <Redirect to={newProject} />;
  return (
    <Page>
      <PageHeader
        title="Projects"
        description="Each project holds a set of agents and what they share."
        actions={
          <ButtonLink href={newProject} variant="primary" icon={Plus}>
            Create project
          </ButtonLink>
        }
      />
      <Loaded query={projects}>{(all) => <ProjectGrid projects={all} />}</Loaded>
    </Page>
  );
}

function ProjectGrid({ projects }: { projects: ProjectSummary[] }): ReactNode {
  const tenantId = useTenantId();
  const [search, setSearch] = useState('');
  const wanted = search.trim().toLowerCase();
  const shown = projects
    .filter(({ id, name, description }) =>
      `${id} ${name} ${description ?? ''}`.toLowerCase().includes(wanted),
    )
    .sort((left, right) => right.updatedAt.localeCompare(left.updatedAt));
  return (
    <>
      {projects.length >= SEARCH_FROM && (
        <SearchInput
          label="Search projects"
          className="max-w-xs"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
      )}
      {wanted && shown.length === 0 && (
        <EmptyState icon={SearchX} tone="neutral" title="No project matches" />
      )}
      <ul className="grid grid-cols-1 gap-4 sm:grid-cols-2 lg:grid-cols-3">
        {shown.map(({ id, name, description, updatedAt }) => (
          <li key={id}>
            <Link
              href={hrefOf('agents', { tenantId, projectId: id })}
              className="flex h-full flex-col gap-3 rounded-xl border p-4 shadow-xs transition hover:border-line-strong hover:bg-subtle"
            >
              <div className="flex items-center gap-2.5">
                <ProjectMark name={name} />
                <h2 className="truncate font-semibold text-base">{name}</h2>
              </div>
              <p className="wrap-anywhere line-clamp-2 text-muted sm:min-h-10">
                {description || 'No description'}
              </p>
              <p className="mt-auto flex justify-between gap-3 text-muted text-xs">
                <span className="truncate font-mono">{id}</span>
                <span className="shrink-0">
                  Changed <RelativeTime value={updatedAt} />
                </span>
              </p>
            </Link>
          </li>
        ))}
      </ul>
    </>
  );
}
