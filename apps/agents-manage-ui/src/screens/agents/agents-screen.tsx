import type { ReactNode } from 'react';
import { Page, PageHeader } from '../../ui/page.tsx';

export default function AgentsScreen(): ReactNode {
  return (
    <Page>
      <PageHeader title="Agents" description="An agent is a team of sub-agents that answers as one." />
    </Page>
  );
}
