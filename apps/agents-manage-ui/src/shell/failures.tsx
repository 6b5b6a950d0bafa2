import { Compass, TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { Button, ButtonLink } from '../ui/button.tsx';
import { Page, useDocumentTitle } from '../ui/page.tsx';
import { EmptyState } from '../ui/states.tsx';

interface NotFoundProps {
  title?: string;
  description?: string;
  back?: { href: string; label: string };
}

export function NotFound({
  title = 'There is no such page',
  description = 'The link may be mistyped, or what it led to was deleted.',
  back = { href: '/', label: 'Go to projects' },
}: NotFoundProps): ReactNode {
  useDocumentTitle('Not found');
  return (
    <Page>
      <h1 className="sr-only">Not found</h1>
      <EmptyState
        className="border-0 py-24"
        icon={Compass}
        title={title}
        description={description}
        action={<ButtonLink href={back.href}>{back.label}</ButtonLink>}
      />
    </Page>
  );
}

export class CrashBoundary extends Component<{ children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: String(error) };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <Page role="alert">
        <EmptyState
          className="border-0 pt-24 pb-0"
          icon={TriangleAlert}
          tone="danger"
          title="This screen stopped working"
          description="Unsaved changes to the project are kept in this tab. Reload to carry on."
          action={<Button onClick={() => location.reload()}>Reload</Button>}
        />
        <p className="wrap-anywhere text-center font-mono text-faint text-xs">{this.state.message}</p>
      </Page>
    );
  }
}
