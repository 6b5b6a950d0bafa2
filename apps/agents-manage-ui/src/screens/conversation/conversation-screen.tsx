import type { ReactNode } from 'react';
import { Page, PageHeader } from '../../ui/page.tsx';

export default function ConversationScreen(): ReactNode {
  return (
    <Page>
      <PageHeader title="Conversation" />
    </Page>
  );
}
