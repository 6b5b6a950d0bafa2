import type { ReactNode } from 'react';
import { Page, PageHeader } from '../../ui/page.tsx';

export default function ApiKeysScreen(): ReactNode {
  return (
    <Page>
      <PageHeader title="API keys" description="Let your own apps talk to an agent." />
    </Page>
  );
}
