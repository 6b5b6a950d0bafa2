import type { ReactNode } from 'react';
import { Page, PageHeader } from '../../ui/page.tsx';

export default function CredentialsScreen(): ReactNode {
  return (
    <Page>
      <PageHeader title="Credentials" description="Secrets that your agents use to reach other services." />
    </Page>
  );
}
