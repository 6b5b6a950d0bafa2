import '../data/without-eval.ts';
import { useQuery } from '@tanstack/react-query';
import { Bot, CloudOff, Redo2, Save, Undo2 } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { hasStatus } from '../data/api.ts';
import { type FeedStatus, useChangeFeed } from '../data/change-feed.ts';
import { useProject } from '../data/project.ts';
import { queryClient } from '../data/query-client.ts';
import { ConflictDialog } from '../draft/conflict-dialog.tsx';
import { openDraft } from '../draft/open-draft.ts';
import { DraftContext, useDraft, useDraftState, useSave } from '../draft/use-draft.ts';
import { navigate } from '../routing/location.ts';
import { MAIN_BRANCH } from '../routing/routes.ts';
import { Notice } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { Page } from '../ui/page.tsx';
import { ErrorState } from '../ui/states.tsx';
import type { PaletteCommand } from './command-palette.tsx';
import { NotFound } from './failures.tsx';
import { Frame, LoadingPage } from './frame.tsx';
import { DESTINATIONS } from './navigation.ts';
import { ProjectBar } from './project-bar.tsx';

/** Opens the project's draft, and shows its screen once that is there. */
export default function ProjectFrame({ children }: { children: ReactNode }): ReactNode {
  const project = useProject();
  const { path, ref, projectId } = project;
  const { data, error, refetch } = useQuery({
    queryKey: ['draft', path, ref],
    queryFn: () => openDraft(project),
    staleTime: 'static',
    gcTime: 0,
  });
  if (data)
    return (
      <DraftContext key={`${path}@${ref}`} value={data}>
        <OpenProject>{children}</OpenProject>
      </DraftContext>
    );
  if (!error)
    return (
      <Frame bar={<span />}>
        <LoadingPage />
      </Frame>
    );
  if (!hasStatus(error, 404))
    return (
      <Frame>
        <Page>
          <ErrorState error={error} onRetry={refetch} />
        </Page>
      </Frame>
    );
  const main = {
    href: project.href('agents', undefined, { ref: undefined }),
    label: 'Go to the main branch',
  };
  return (
    <Frame>
      {ref === MAIN_BRANCH ? (
        <NotFound title={`There is no project “${projectId}”`} />
      ) : (
        <NotFound title={`There is no branch “${ref}”`} back={main} />
      )}
    </Frame>
  );
}

function OpenProject({ children }: { children: ReactNode }): ReactNode {
  const { path, ref } = useProject();
  const draft = useDraft();
  const [deleted, setDeleted] = useState(false);
  const feed = useChangeFeed(path, (moved) => {
    void queryClient.invalidateQueries({ queryKey: [path] });
    if (moved.ref !== ref) return;
    setDeleted(moved.hash === null);
    // If this read fails the feed breaks too, and names the head again when it is back.
    if (moved.hash && moved.hash !== draft.getState().head.hash) draft.refresh().catch(() => undefined);
  });

  const savedName = useDraftState(({ head }) => `${head.definition.name} ${head.definition.description}`);
  useEffect(() => {
    if (savedName) void queryClient.invalidateQueries({ queryKey: ['projects'] }, { cancelRefetch: false });
  }, [savedName]);

  return (
    <Frame
      bar={<ProjectBar sync={feed.sync} />}
      banners={<Banners {...feed} deleted={deleted} />}
      commands={useCommands()}
    >
      {children}
      <ConflictDialog />
    </Frame>
  );
}

function useCommands(): PaletteCommand[] {
  const { href } = useProject();
  const { undo, redo } = useDraft();
  const save = useSave();
  const agents = useDraftState(({ definition }) => definition.agents);
  return [
    ...DESTINATIONS.map(
      ({ screen, label, icon }): PaletteCommand => ({
        group: 'Go to',
        label,
        icon,
        run: () => navigate(href(screen)),
      }),
    ),
    ...Object.values(agents ?? {}).map(
      ({ id, name }): PaletteCommand => ({
        group: 'Agents',
        label: name,
        hint: id,
        icon: Bot,
        run: () => navigate(href('agent', id)),
      }),
    ),
    { group: 'Actions', label: 'Save changes', icon: Save, run: () => save() },
    { group: 'Actions', label: 'Undo', icon: Undo2, run: undo },
    { group: 'Actions', label: 'Redo', icon: Redo2, run: redo },
  ];
}

function Banners({ connected, sync, deleted }: FeedStatus & { deleted: boolean }): ReactNode {
  const behind = useDraftState(({ base, head }) => base.hash !== head.hash);
  const save = useSave();
  return (
    <div className="*:rounded-none *:border-b *:px-4">
      {!connected && (
        <Notice tone="warning" icon={CloudOff}>
          The server is not answering. Your changes are kept in this tab, and you can save them when it is
          back.
        </Notice>
      )}
      {deleted && (
        <Notice tone="danger">
          This project or branch has been deleted. You are looking at its last version.
        </Notice>
      )}
      {behind && (
        <Notice
          tone="warning"
          action={
            <Button size="sm" onClick={() => save()}>
              Compare and save
            </Button>
          }
        >
          Someone else saved a change to something that you are editing.
        </Notice>
      )}
      {connected && sync?.state === 'paused' && (
        <Notice tone="warning">Live sync with your code is paused. {sync.message}</Notice>
      )}
    </div>
  );
}
