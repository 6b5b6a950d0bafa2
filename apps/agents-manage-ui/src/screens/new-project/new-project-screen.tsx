import type { ReactNode } from 'react';
import { Page, PageHeader } from '../../ui/page.tsx';

export default function NewProjectScreen(): ReactNode {
  return (
    <Page>
      <PageHeader title="New project" description="Start from a template, or from nothing." />
    </Page>
  );
}
