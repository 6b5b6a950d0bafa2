import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { queryClient } from '../../data/query-client.ts';
import { useDraftState } from '../../draft/use-draft.ts';
import { navigate } from '../../routing/location.ts';
import { MAIN_BRANCH } from '../../routing/routes.ts';
import { Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Loaded } from '../../ui/states.tsx';
import { toast } from '../../ui/toast.tsx';
import { ChangeList, LostKeysNotice } from './change-list.tsx';
import { shortHash, useChanges, versionPath } from './versions.ts';

export function RestoreDialog({ hash, onClose }: { hash: string; onClose(): void }): ReactNode {
  const { path, ref, href } = useProject();
  const expectedHash = useDraftState(({ head }) => head.hash);
  const dirty = useDraftState((state) => state.dirty);
  const changes = useChanges(hash, expectedHash);
  const restoring = useMutation({
    mutationFn: () =>
      api.post(`${versionPath(path, hash)}/restore`, undefined, { query: { ref, expectedHash } }),
    onSuccess() {
      void queryClient.invalidateQueries({ queryKey: [path, 'versions'] });
      onClose();
      navigate(href('history'));
      toast.success(`Restored version ${shortHash(hash)}`);
    },
  });
  return (
    <Dialog
      open
      onOpenChange={onClose}
      className="max-w-2xl"
      title={`Restore version ${shortHash(hash)}?`}
      description={`These changes ${ref === MAIN_BRANCH ? 'go live' : `are saved on ${ref}`} as a new version. Later versions stay in the history.`}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button
            variant="primary"
            disabled={!changes.data?.length}
            loading={restoring.isPending}
            onClick={() => restoring.mutate()}
          >
            Restore version
          </Button>
        </>
      }
    >
      {dirty && <Notice tone="warning">Your unsaved edits are kept, on top of the restored version.</Notice>}
      {ref === MAIN_BRANCH && <LostKeysNotice changes={changes.data ?? []} />}
      <Loaded query={changes}>
        {(all) => <ChangeList changes={all} empty="The project is the same now as it was then." />}
      </Loaded>
    </Dialog>
  );
}
