import type { ReactNode } from 'react';
import { Page, PageHeader } from '../../ui/page.tsx';

export default function ProjectsScreen(): ReactNode {
  return (
    <Page>
      <PageHeader title="Projects" description="Each project holds a set of agents and what they share." />
    </Page>
  );
}
