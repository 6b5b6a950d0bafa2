import type { AgentDefinition } from '@tandem/agents-core/definition';
import { ReactFlowProvider } from '@xyflow/react';
import { Code, MessageCircle, Network, SlidersHorizontal } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useMemo, useState, useSyncExternalStore } from 'react';
import { useDefinition } from '../../draft/use-draft.ts';
import { setSearchParams, useSearchParam } from '../../routing/location.ts';
import { cn } from '../../ui/cn.ts';
import { useDocumentTitle } from '../../ui/page.tsx';
import { LoadingState } from '../../ui/states.tsx';
import { Tab, TabList, TabPanel, Tabs } from '../../ui/tabs.tsx';
import type { Activity } from '../try-it/try-it-panel.tsx';
import { Canvas } from './canvas/canvas.tsx';
import { useStoredPositions } from './canvas/use-positions.ts';
import { graphOf } from './graph/graph.ts';
import type { Positions } from './graph/layout.ts';
import { useLooseServers } from './loose-servers.ts';
import { EditPane } from './pane/edit-pane.tsx';
import { useSelection } from './selection.ts';
import { useMarks } from './use-marks.ts';
import { useShared } from './use-shared.ts';

const TryItPanel = lazy(() => import('../try-it/try-it-panel.tsx'));
const CodePane = lazy(() => import('./pane/code-pane.tsx'));

const PANES = [
  { value: 'canvas', label: 'Canvas', icon: Network },
  { value: 'edit', label: 'Edit', icon: SlidersHorizontal },
  { value: 'try', label: 'Try it', icon: MessageCircle },
  { value: 'code', label: 'Code', icon: Code },
];
const NO_POSITIONS: Positions = {};
/** Tailwind's `lg`, from which the pane stands beside the canvas instead of over it. */
const WIDE = '(min-width: 64rem)';

function subscribeToWidth(listener: () => void): () => void {
  const query = matchMedia(WIDE);
  query.addEventListener('change', listener);
  return () => query.removeEventListener('change', listener);
}

export function Workspace({ agent }: { agent: AgentDefinition }): ReactNode {
  useDocumentTitle(agent.name);
  const [project, looseServers] = [useDefinition(), useLooseServers(agent.id)];
  const graph = useShared(
    useMemo(() => graphOf(project, agent, looseServers), [project, agent, looseServers]),
  );
  const marks = useMarks(agent.id, graph);
  const selection = useSelection(graph);
  const stored = useStoredPositions(agent.id);
  const [activity, setActivity] = useState<Activity>();

  const isWide = useSyncExternalStore(subscribeToWidth, () => matchMedia(WIDE).matches);
  const panes = isWide ? PANES.slice(1) : PANES;
  const asked = useSearchParam('pane');
  const usual = isWide || selection.node || selection.edge ? 'edit' : 'canvas';
  const pane = panes.some(({ value }) => value === asked) ? asked : usual;
  const [hasTried, setHasTried] = useState(false);
  if (pane === 'try' && !hasTried) setHasTried(true);

  const loading = (
    <div className="p-4">
      <LoadingState />
    </div>
  );
  return (
    <Tabs
      value={pane}
      onValueChange={(next) => setSearchParams({ pane: next })}
      className="grid h-full grid-cols-1 grid-rows-[auto_minmax(0,1fr)] lg:grid-cols-[minmax(0,1fr)_23rem] 2xl:grid-cols-[minmax(0,1fr)_28rem]"
    >
      <h1 className="sr-only">{agent.name}</h1>
      <div
        inert={!isWide && pane !== 'canvas'}
        className="isolate col-start-1 row-start-2 bg-canvas lg:row-span-2 lg:row-start-1 lg:border-r"
      >
        {stored.isFetched && (
          <ReactFlowProvider>
            <Canvas
              agentId={agent.id}
              graph={graph}
              marks={marks}
              stored={stored.data ?? NO_POSITIONS}
              activity={activity}
              {...selection}
            />
          </ReactFlowProvider>
        )}
      </div>
      <TabList aria-label="View" className="row-start-1 px-4 lg:col-start-2">
        {panes.map(({ value, label, icon: Icon }) => (
          <Tab key={value} value={value} className="h-10">
            <Icon />
            {label}
          </Tab>
        ))}
      </TabList>
      <div
        className={cn(
          'relative col-start-1 row-start-2 min-w-0 bg-surface *:h-full *:-outline-offset-2 lg:col-start-2',
          pane === 'canvas' && 'hidden',
        )}
      >
        <TabPanel value="canvas" />
        <TabPanel value="edit">
          <EditPane agent={agent} graph={graph} marks={marks} {...selection} />
        </TabPanel>
        {/* It stays, so that an answer keeps lighting the canvas while something is edited. */}
        <TabPanel value="try" forceMount hidden={pane !== 'try'}>
          <Suspense fallback={loading}>
            {hasTried && <TryItPanel agentId={agent.id} onActivity={setActivity} />}
          </Suspense>
        </TabPanel>
        <TabPanel value="code">
          <Suspense fallback={loading}>
            <CodePane agent={agent} {...selection} />
          </Suspense>
        </TabPanel>
      </div>
    </Tabs>
  );
}
