import { lookUp } from '@tandem/agents-core/definition';
import { type ReactNode, useEffect, useState } from 'react';
import { useDefinition } from '../../draft/use-draft.ts';
import { setSearchParams, useSearchParam } from '../../routing/location.ts';
import { SearchInput } from '../../ui/input.tsx';
import { type Option, Select } from '../../ui/select.tsx';
import { STATUSES } from './conversation.tsx';

const HOUR_MS = 3_600_000;
const TYPING_PAUSE_MS = 150;
/** No id has a space. */
const ANY = 'any of them';

export interface Period {
  label: string;
  hours: number;
  bucket: 'minute' | 'hour' | 'day';
}

export const PERIODS = {
  '1h': { label: 'Last hour', hours: 1, bucket: 'minute' },
  '24h': { label: 'Last 24 hours', hours: 24, bucket: 'hour' },
  '7d': { label: 'Last 7 days', hours: 7 * 24, bucket: 'day' },
  '30d': { label: 'Last 30 days', hours: 30 * 24, bucket: 'day' },
  '90d': { label: 'Last 90 days', hours: 90 * 24, bucket: 'day' },
} satisfies Record<string, Period>;

const DRAFTS = { exclude: { label: 'Saved only' }, only: { label: 'Unsaved edits only' } };

export function startOf({ hours }: Period): string {
  return new Date(Date.now() - hours * HOUR_MS).toISOString();
}

export interface Filters {
  q?: string;
  agentId?: string;
  status?: string;
  drafts?: string;
  period?: keyof typeof PERIODS;
}

function useChoice<Choices extends object>(name: string, choices: Choices): keyof Choices | undefined {
  const value = useSearchParam(name);
  return value && Object.hasOwn(choices, value) ? (value as keyof Choices) : undefined;
}

/** Those in the address. A value that is none of the choices counts as unset. */
export function useFilters(): Filters {
  return {
    q: useSearchParam('q'),
    agentId: useSearchParam('agentId'),
    status: useChoice('status', STATUSES),
    drafts: useChoice('drafts', DRAFTS),
    period: useChoice('period', PERIODS),
  };
}

function setFilters(changes: Partial<Record<keyof Filters, string>>): void {
  setSearchParams({ ...changes, page: undefined });
}

export function clearFilters(): void {
  setFilters({ q: '', agentId: '', status: '', drafts: '', period: '' });
}

function optionsOf(choices: Record<string, { label: string }>): Option[] {
  return Object.entries(choices).map(([value, { label }]) => ({ value, label }));
}

export function FilterBar({ filters }: { filters: Filters }): ReactNode {
  const { agents = {} } = useDefinition();
  const agentOptions = Object.keys(agents).map((value) => ({
    value,
    label: lookUp(agents, value)?.name || value,
  }));
  const choice = (name: keyof Filters, label: string, any: string, options: Option[]): ReactNode => (
    <Select
      aria-label={label}
      value={filters[name] ?? ANY}
      onChange={(value) => setFilters({ [name]: value === ANY ? undefined : value })}
      options={[{ value: ANY, label: any }, ...options]}
      className="sm:w-36"
    />
  );
  return (
    <div className="grid grid-cols-2 gap-2 sm:flex sm:flex-wrap">
      <Search q={filters.q ?? ''} />
      {choice('agentId', 'Agent', 'All agents', agentOptions)}
      {choice('status', 'Status', 'Any status', optionsOf(STATUSES))}
      {choice('drafts', 'Version', 'Any version', optionsOf(DRAFTS))}
      {choice('period', 'Period', 'Any time', optionsOf(PERIODS))}
    </div>
  );
}

function Search({ q }: { q: string }): ReactNode {
  /** What has not reached the address yet. */
  const [typed, setTyped] = useState<string>();
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => {
      setFilters({ q: typed });
      setTyped((latest) => (latest === typed ? undefined : latest));
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  return (
    <SearchInput
      label="Search by first message or id"
      maxLength={500}
      value={typed ?? q}
      onChange={({ target }) => setTyped(target.value)}
      className="col-span-2 min-w-56 flex-1"
    />
  );
}
