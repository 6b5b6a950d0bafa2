import { QueryClientProvider } from '@tanstack/react-query';
import { Tooltip } from 'radix-ui';
import { lazy, type ReactNode, Suspense } from 'react';
import { useProject } from '../data/project.ts';
import { queryClient } from '../data/query-client.ts';
import { useSession, useTenantId } from '../data/session.ts';
import { Redirect } from '../routing/link.tsx';
import { useRoute } from '../routing/location.ts';
import { hrefOf } from '../routing/routes.ts';
import { ConfirmProvider } from '../ui/confirm.tsx';
import { Page, useDocumentTitle } from '../ui/page.tsx';
import { ErrorState } from '../ui/states.tsx';
import { Toasts } from '../ui/toast.tsx';
import { CrashBoundary, NotFound } from './failures.tsx';
import { Frame, LoadingPage } from './frame.tsx';
import { SCREENS } from './screens.ts';
import { SignedOut } from './signed-out.tsx';

const ProjectFrame = lazy(() => import('./project-frame.tsx'));

export function Builder(): ReactNode {
  return (
    <QueryClientProvider client={queryClient}>
      <Tooltip.Provider delayDuration={400}>
        <ConfirmProvider>
          <CrashBoundary>
            <SessionGate />
          </CrashBoundary>
        </ConfirmProvider>
        <Toasts />
      </Tooltip.Provider>
    </QueryClientProvider>
  );
}

function SessionGate(): ReactNode {
  const { data, error, refetch } = useSession();
  if (data) return <CurrentScreen />;
  if (data === null) return <SignedOut />;
  return error && <Unreachable error={error} onRetry={refetch} />;
}

function Unreachable({ error, onRetry }: { error: Error; onRetry(): void }): ReactNode {
  useDocumentTitle('Not connected');
  return (
    <main>
      <Page>
        <h1 className="sr-only">Not connected</h1>
        <ErrorState title="The builder could not start" error={error} onRetry={onRetry} />
      </Page>
    </main>
  );
}

function CurrentScreen(): ReactNode {
  const { name, projectId } = useRoute();
  const tenantId = useTenantId();
  const project = useProject();
  if (!name)
    return (
      <Frame>
        <NotFound />
      </Frame>
    );
  if (name === 'home') return <Redirect to={hrefOf('projects', { tenantId })} />;
  if (name === 'project') return <Redirect to={project.href('agents')} />;
  const Screen = SCREENS[name];
  if (!projectId)
    return (
      <Frame>
        <Screen />
      </Frame>
    );
  return (
    <Suspense
      fallback={
        <Frame bar={<span />}>
          <LoadingPage />
        </Frame>
      }
    >
      <ProjectFrame>
        <Screen />
      </ProjectFrame>
    </Suspense>
  );
}
