import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { List } from './list.tsx';
import { Page, PageHeader } from './page.tsx';
import { EmptyState } from './states.tsx';

interface ListPageProps {
  title: string;
  description: string;
  /** Adds an item. It stands in the header, or in the empty state while there are no rows. */
  action: ReactNode;
  empty: { icon: LucideIcon; title: string; description: string };
  rows: ReactNode[];
  children?: ReactNode;
}

export function ListPage({ title, description, action, empty, rows, children }: ListPageProps): ReactNode {
  return (
    <Page>
      <PageHeader title={title} description={description} actions={rows.length > 0 && action} />
      {rows.length > 0 ? <List>{rows}</List> : <EmptyState {...empty} action={action} />}
      {children}
    </Page>
  );
}
