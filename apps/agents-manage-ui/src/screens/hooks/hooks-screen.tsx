import type { ReactNode } from 'react';
import { Page, PageHeader } from '../../ui/page.tsx';

export default function HooksScreen(): ReactNode {
  return (
    <Page>
      <PageHeader title="Hooks" description="Check or change what goes into and out of models and tools." />
    </Page>
  );
}
