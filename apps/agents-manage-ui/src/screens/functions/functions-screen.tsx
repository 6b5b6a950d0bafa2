import type { ReactNode } from 'react';
import { Page, PageHeader } from '../../ui/page.tsx';

export default function FunctionsScreen(): ReactNode {
  return (
    <Page>
      <PageHeader title="Functions" description="Small pieces of your own code that agents can call." />
    </Page>
  );
}
