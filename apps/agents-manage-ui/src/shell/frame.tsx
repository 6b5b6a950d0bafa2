import { PanelLeft } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { useRoute } from '../routing/location.ts';
import type { Route } from '../routing/routes.ts';
import { Button } from '../ui/button.tsx';
import { cn } from '../ui/cn.ts';
import { OVERLAY } from '../ui/dialog.tsx';
import { Page } from '../ui/page.tsx';
import { LoadingState } from '../ui/states.tsx';
import type { PaletteCommand } from './command-palette.tsx';
import { CrashBoundary } from './failures.tsx';
import { useShortcut } from './shortcuts.ts';
import { Sidebar } from './sidebar.tsx';

const CommandPalette = lazy(() => import('./command-palette.tsx'));

interface FrameProps {
  bar?: ReactNode;
  banners?: ReactNode;
  commands?: PaletteCommand[];
  children: ReactNode;
}

export function LoadingPage(): ReactNode {
  return (
    <Page>
      <LoadingState />
    </Page>
  );
}

/** The sidebar, the top bar and the panel that a screen fills. */
export function Frame({ bar, banners, commands = [], children }: FrameProps): ReactNode {
  const route = useRoute();
  const [searching, setSearching] = useState(false);
  // The drawer belongs to the route that it was opened on, so going elsewhere closes it.
  const [drawerRoute, setDrawerRoute] = useState<Route>();
  useShortcut('k', () => setSearching(!searching));
  const sidebar = <Sidebar onSearch={() => setSearching(true)} />;
  return (
    <div className="flex h-dvh">
      <aside aria-label="Sidebar" className="w-58 shrink-0 max-md:hidden">
        {sidebar}
      </aside>
      <div className="flex min-w-0 flex-1 flex-col overflow-hidden bg-surface md:my-2 md:mr-2 md:rounded-xl md:border md:shadow-xs">
        <header className="shrink-0">
          <div
            className={cn(
              'flex h-11 items-center gap-1.5 border-b px-2 md:pr-3 md:pl-4',
              !bar && 'md:hidden',
            )}
          >
            <Dialog.Root
              open={drawerRoute === route}
              onOpenChange={(open) => setDrawerRoute(open ? route : undefined)}
            >
              <Dialog.Trigger asChild>
                <Button
                  variant="ghost"
                  icon={PanelLeft}
                  aria-label="Open navigation"
                  className="w-8 px-0 md:hidden"
                />
              </Dialog.Trigger>
              <Dialog.Portal>
                <Dialog.Overlay className={OVERLAY} />
                <Dialog.Content
                  aria-describedby={undefined}
                  className="fixed inset-y-0 left-0 z-40 w-68 border-r bg-canvas shadow-float"
                >
                  <Dialog.Title className="sr-only">Navigation</Dialog.Title>
                  {sidebar}
                </Dialog.Content>
              </Dialog.Portal>
            </Dialog.Root>
            {bar}
          </div>
          {banners}
        </header>
        <main key={route.name} className="relative min-h-0 flex-1 overflow-y-auto">
          <CrashBoundary>
            <Suspense fallback={<LoadingPage />}>{children}</Suspense>
          </CrashBoundary>
        </main>
      </div>
      <Suspense>
        {searching && <CommandPalette commands={commands} onClose={() => setSearching(false)} />}
      </Suspense>
    </div>
  );
}
