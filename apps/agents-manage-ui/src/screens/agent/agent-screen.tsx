import { lookUp } from '@tandem/agents-core/definition';
import type { ReactNode } from 'react';
import { useProject } from '../../data/project.ts';
import { useDraftState } from '../../draft/use-draft.ts';
import { useRoute } from '../../routing/location.ts';
import { NotFound } from '../../shell/failures.tsx';
import { Workspace } from './workspace.tsx';

export default function AgentScreen(): ReactNode {
  const { id = '' } = useRoute();
  const { href } = useProject();
  const agent = useDraftState(({ definition }) => lookUp(definition.agents, id));
  if (agent) return <Workspace key={href('agent', id)} agent={agent} />;
  return (
    <NotFound title={`There is no agent “${id}”`} back={{ href: href('agents'), label: 'Go to agents' }} />
  );
}
