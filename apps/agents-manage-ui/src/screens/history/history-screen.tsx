import type { ReactNode } from 'react';
import { Page, PageHeader } from '../../ui/page.tsx';

export default function HistoryScreen(): ReactNode {
  return (
    <Page>
      <PageHeader title="History" description="Every saved version of this project, and its branches." />
    </Page>
  );
}
