import { useInfiniteQuery } from '@tanstack/react-query';
import { ChevronLeft, GitMerge, type LucideIcon, PencilLine, RotateCcw, Terminal } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, type Paged } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { Link } from '../../routing/link.tsx';
import { useRoute } from '../../routing/location.ts';
import { MAIN_BRANCH } from '../../routing/routes.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { cn } from '../../ui/cn.ts';
import { RelativeTime } from '../../ui/relative-time.tsx';
import { Loaded } from '../../ui/states.tsx';
import { VersionDetail } from './version-detail.tsx';
import { bylineOf, titleOf, type VersionRecord } from './versions.ts';

function iconOf({ kind, source }: VersionRecord): LucideIcon {
  if (kind === 'edit') return source === 'builder' ? PencilLine : Terminal;
  return kind === 'merge' ? GitMerge : RotateCcw;
}

/** The list beside the chosen version. A narrow window shows one or the other. */
export function VersionBrowser(): ReactNode {
  const { path, ref, href } = useProject();
  const { id } = useRoute();
  const versions = useInfiniteQuery({
    queryKey: [path, 'versions', ref],
    initialPageParam: 1,
    queryFn: ({ pageParam: page }) =>
      api.get<Paged<VersionRecord>>(`${path}/versions`, { query: { ref, page, limit: 30 } }),
    getNextPageParam: ({ pagination: { page, pages } }) => (page < pages ? page + 1 : undefined),
    select: ({ pages }) => pages.flatMap(({ data }) => data),
  });
  const chosen = id ?? versions.data?.[0]?.hash;
  return (
    <Loaded query={versions}>
      {(all) => (
        <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[20rem_minmax(0,1fr)]">
          <div
            className={cn(
              'space-y-2 lg:sticky lg:top-4 lg:max-h-[calc(100dvh-16rem)] lg:overflow-y-auto',
              id && 'max-lg:hidden',
            )}
          >
            <ol aria-label="Versions" className="space-y-0.5">
              {all.map((version, index) => (
                <VersionLink
                  key={version.hash}
                  version={version}
                  isHead={index === 0}
                  isChosen={version.hash === chosen}
                />
              ))}
            </ol>
            {versions.hasNextPage && (
              <Button
                className="w-full"
                loading={versions.isFetchingNextPage}
                onClick={() => versions.fetchNextPage()}
              >
                Show older versions
              </Button>
            )}
          </div>
          <div className={cn(!id && 'max-lg:hidden')}>
            <ButtonLink
              href={href('history')}
              variant="ghost"
              icon={ChevronLeft}
              className="mb-2 px-1 lg:hidden"
            >
              All versions
            </ButtonLink>
            {chosen && <VersionDetail key={chosen} hash={chosen} />}
          </div>
        </div>
      )}
    </Loaded>
  );
}

function VersionLink({
  version,
  isHead,
  isChosen,
}: {
  version: VersionRecord;
  isHead: boolean;
  isChosen: boolean;
}): ReactNode {
  const { ref, href } = useProject();
  const Icon = iconOf(version);
  return (
    <li>
      <Link
        href={href('history', version.hash)}
        aria-current={isChosen || undefined}
        className={cn(
          '-outline-offset-2 flex gap-2.5 rounded-lg px-3 py-2.5 hover:bg-subtle',
          isChosen && 'lg:bg-hover lg:hover:bg-hover',
        )}
      >
        <Icon className="mt-0.5 text-muted" />
        <span className="min-w-0 flex-1">
          <span className="wrap-anywhere line-clamp-2 font-medium">{titleOf(version)}</span>
          <span className="mt-0.5 block text-muted text-xs">
            {bylineOf(version)} · <RelativeTime value={version.createdAt} />
          </span>
        </span>
        {isHead && (
          <Badge tone={ref === MAIN_BRANCH ? 'success' : 'accent'}>
            {ref === MAIN_BRANCH ? 'Live' : 'Latest'}
          </Badge>
        )}
      </Link>
    </li>
  );
}
