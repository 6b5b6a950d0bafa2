import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, type Item } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { Notice } from '../../ui/badge.tsx';
import { List } from '../../ui/list.tsx';
import { RelativeTime } from '../../ui/relative-time.tsx';
import { Loaded } from '../../ui/states.tsx';
import { formatTime } from './frequency.ts';
import type { Trigger } from './places.ts';

const SHOWN = 3;
const REFRESH_MS = 30_000;

/** As edited, whether or not that is saved. The server works them out, so they are the times that it will use. */
export function NextRuns({ schedule }: { schedule: Trigger }): ReactNode {
  const { path } = useProject();
  const { enabled, cronExpression, cronTimezone = 'UTC', runAt = '' } = schedule;
  const preview = useQuery({
    queryKey: [path, 'next-runs', cronExpression, cronTimezone],
    enabled: cronExpression !== undefined,
    placeholderData: keepPreviousData,
    refetchInterval: REFRESH_MS,
    async queryFn({ signal }) {
      const body = { cronExpression, cronTimezone };
      const { data } = await api.post<Item<{ times: string[]; error?: string }>>(
        `${path}/scheduled-triggers/preview`,
        body,
        { signal },
      );
      return { ...data, timeZone: cronTimezone };
    },
  });

  if (enabled === false) return <Notice>It is turned off, so it runs only when you choose Run now.</Notice>;
  if (cronExpression === undefined) {
    return Date.parse(runAt) > Date.now() ? (
      <Times times={[runAt]} />
    ) : (
      <Notice>Its time has passed. Choose a later one to run it again.</Notice>
    );
  }
  return (
    <Loaded query={preview}>
      {({ error, ...rest }) => (error ? <Notice tone="danger">{error}</Notice> : <Times {...rest} />)}
    </Loaded>
  );
}

function Times({ times, timeZone }: { times: string[]; timeZone?: string }): ReactNode {
  return (
    <List aria-label="Next runs">
      {times.slice(0, SHOWN).map((time) => (
        <li key={time} className="flex items-baseline justify-between gap-3 px-4 py-2.5">
          {formatTime(time, timeZone)}
          <RelativeTime value={time} className="text-muted text-xs" />
        </li>
      ))}
    </List>
  );
}
