import type { ReactNode } from 'react';
import { Page, PageHeader } from '../../ui/page.tsx';

export default function McpServersScreen(): ReactNode {
  return (
    <Page>
      <PageHeader title="MCP servers" description="Connect services whose tools your agents can use." />
    </Page>
  );
}
