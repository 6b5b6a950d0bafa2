import type { ReactNode } from 'react';
import { Page, PageHeader } from '../../ui/page.tsx';

export default function AgentScreen(): ReactNode {
  return (
    <Page>
      <PageHeader title="Agent" />
    </Page>
  );
}
