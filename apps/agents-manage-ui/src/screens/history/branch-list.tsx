import { useMutation, useQuery } from '@tanstack/react-query';
import { GitBranch, GitMerge, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, hasStatus, type Paged } from '../../data/api.ts';
import { type Branch, useBranches, useProject } from '../../data/project.ts';
import { queryClient } from '../../data/query-client.ts';
import { useDraft } from '../../draft/use-draft.ts';
import { setSearchParams } from '../../routing/location.ts';
import { MAIN_BRANCH } from '../../routing/routes.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import { useConfirm } from '../../ui/confirm.tsx';
import { List, ListRow } from '../../ui/list.tsx';
import { RelativeTime } from '../../ui/relative-time.tsx';
import { Loaded } from '../../ui/states.tsx';
import { MergeDialog } from './merge-dialog.tsx';
import { titleOf, type VersionRecord } from './versions.ts';

export function BranchList(): ReactNode {
  const [merging, setMerging] = useState<string>();
  return (
    <Loaded query={useBranches()}>
      {(branches) => (
        <div className="space-y-3">
          <List>
            {branches
              .toSorted(
                (left, right) =>
                  Number(right.baseName === MAIN_BRANCH) - Number(left.baseName === MAIN_BRANCH),
              )
              .map((branch) => (
                <BranchRow
                  key={branch.baseName}
                  branch={branch}
                  onMerge={branches.length > 1 ? () => setMerging(branch.baseName) : undefined}
                />
              ))}
          </List>
          <p className="text-muted">
            Your apps always run main. Try changes on another branch, and merge it when they are ready. A
            branch’s tools and credentials are the real ones.
          </p>
          {merging && <MergeDialog sourceBranch={merging} onClose={() => setMerging(undefined)} />}
        </div>
      )}
    </Loaded>
  );
}

function BranchRow({
  branch: { baseName: name, hash },
  onMerge,
}: {
  branch: Branch;
  onMerge?(): void;
}): ReactNode {
  const { path, ref } = useProject();
  const isMain = name === MAIN_BRANCH;
  const deletion = useDeleteBranch(name);
  const head = useQuery({
    queryKey: [path, 'branch-head', hash],
    staleTime: 'static',
    queryFn: () => api.get<Paged<VersionRecord>>(`${path}/versions`, { query: { ref: hash, limit: 1 } }),
  }).data?.data[0];
  return (
    <ListRow
      icon={GitBranch}
      tone={name === ref ? 'accent' : 'neutral'}
      title={
        <span className="flex items-center gap-2">
          <span className="truncate">{name}</span>
          {isMain && <Badge tone="success">Live</Badge>}
          {name === ref && <Badge tone="accent">Open</Badge>}
        </span>
      }
      description={head && titleOf(head)}
      meta={head && <RelativeTime value={head.createdAt} />}
      actions={
        <>
          {name !== ref && (
            <Button
              size="sm"
              aria-label={`Switch to ${name}`}
              onClick={() => setSearchParams({ ref: isMain ? undefined : name })}
            >
              Switch
            </Button>
          )}
          {onMerge && (
            <Button size="sm" icon={GitMerge} aria-label={`Merge ${name}`} onClick={onMerge}>
              <span className="max-sm:hidden">Merge</span>
            </Button>
          )}
          <IconButton
            size="sm"
            label={`Delete ${name}`}
            icon={Trash2}
            className={isMain ? 'invisible' : undefined}
            onClick={deletion}
          />
        </>
      }
    />
  );
}

/** Asks a second time if the branch has changes that no other has. */
function useDeleteBranch(name: string): () => void {
  const { path, ref } = useProject();
  const confirm = useConfirm();
  const draft = useDraft();
  const url = `${path}/branches/${encodeURIComponent(name)}`;
  const ask = (description: string, confirmLabel: string): Promise<boolean> =>
    confirm({ title: `Delete the branch ${name}?`, description, confirmLabel, danger: true });

  const deletion = useMutation({
    async mutationFn() {
      if (!(await ask('Unsaved edits on it are lost. What has been merged stays.', 'Delete branch'))) return;
      try {
        await api.delete(url);
      } catch (error) {
        if (!hasStatus(error, 409)) throw error;
        if (!(await ask('It has changes that are not merged into any other branch.', 'Delete it anyway')))
          return;
        await api.delete(url, { query: { force: 'true' } });
      }
      if (name === ref) {
        draft.discard();
        setSearchParams({ ref: undefined });
      }
      await queryClient.invalidateQueries({ queryKey: [path, 'branches'] });
    },
  });
  return () => deletion.mutate();
}
