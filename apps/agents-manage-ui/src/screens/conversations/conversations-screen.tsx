import type { ReactNode } from 'react';
import { Page, PageHeader } from '../../ui/page.tsx';

export default function ConversationsScreen(): ReactNode {
  return (
    <Page>
      <PageHeader title="Conversations" description="What people asked, and what your agents did about it." />
    </Page>
  );
}
