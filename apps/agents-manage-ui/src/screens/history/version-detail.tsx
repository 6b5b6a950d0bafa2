import { useQuery } from '@tanstack/react-query';
import { GitBranchPlus, RotateCcw } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api, type Item } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { useDraftState } from '../../draft/use-draft.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/page.tsx';
import { Loaded } from '../../ui/states.tsx';
import { ChangeList } from './change-list.tsx';
import { NewBranchDialog } from './new-branch-dialog.tsx';
import { RestoreDialog } from './restore-dialog.tsx';
import { bylineOf, shortHash, titleOf, useChanges, type VersionRecord, versionPath } from './versions.ts';

export function VersionDetail({ hash }: { hash: string }): ReactNode {
  const { path } = useProject();
  const version = useQuery({
    queryKey: [path, 'version', hash],
    staleTime: 'static',
    queryFn: async () => (await api.get<Item<VersionRecord>>(versionPath(path, hash))).data,
  });
  const changes = useChanges(hash);
  return (
    <Loaded query={version}>
      {(record) => (
        <Card className="space-y-4">
          <Heading version={record} />
          <Loaded query={changes}>
            {(all) => <ChangeList changes={all} empty="This version changes no settings." />}
          </Loaded>
        </Card>
      )}
    </Loaded>
  );
}

function Heading({ version }: { version: VersionRecord }): ReactNode {
  const { hash, createdAt } = version;
  const isCurrent = useDraftState(({ head }) => head.hash === hash);
  const [dialog, setDialog] = useState<'restore' | 'branch'>();
  const close = (): void => setDialog(undefined);
  return (
    <div className="flex flex-wrap items-start justify-between gap-3">
      <div className="min-w-0 flex-1 basis-72 space-y-1">
        <h2 className="wrap-anywhere whitespace-pre-wrap font-semibold text-base">{titleOf(version)}</h2>
        <p className="text-muted text-xs">
          {bylineOf(version)} ·{' '}
          {new Date(createdAt).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' })} ·{' '}
          <span className="font-mono">{shortHash(hash)}</span>
        </p>
      </div>
      <div className="flex gap-2">
        <Button icon={GitBranchPlus} onClick={() => setDialog('branch')}>
          Branch from here
        </Button>
        {!isCurrent && (
          <Button variant="primary" icon={RotateCcw} onClick={() => setDialog('restore')}>
            Restore
          </Button>
        )}
      </div>
      {dialog === 'restore' && <RestoreDialog hash={hash} onClose={close} />}
      {dialog === 'branch' && <NewBranchDialog fromHash={hash} onClose={close} />}
    </div>
  );
}
