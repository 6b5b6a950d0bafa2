import { useQuery } from '@tanstack/react-query';
import { Download, FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, type Item } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { setSearchParams, useSearchParam } from '../../routing/location.ts';
import { Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { CodeBlock } from '../../ui/code-block.tsx';
import { Sheet } from '../../ui/dialog.tsx';
import { List, ListRow } from '../../ui/list.tsx';
import { RelativeTime } from '../../ui/relative-time.tsx';
import { EmptyState, Loaded } from '../../ui/states.tsx';
import { Value } from '../messages/value.tsx';
import { type OpenConversation, usePartOptions } from './use-conversation.ts';

const LONGEST_PREVIEW = 50_000;
const bytes = new Intl.NumberFormat('en', {
  notation: 'compact',
  style: 'unit',
  unit: 'byte',
  unitDisplay: 'narrow',
});

interface Artifact {
  id: string;
  source: 'tool' | 'hook';
  mimeType: string;
  size: number;
  metadata: { toolName?: unknown } | null;
  createdAt: string;
}

function titleOf({ id, source, metadata }: Artifact): string {
  return source === 'tool' && typeof metadata?.toolName === 'string' ? `Result of ${metadata.toolName}` : id;
}

export function Artifacts({ conversation }: { conversation: OpenConversation }): ReactNode {
  const { href } = useProject();
  const openId = useSearchParam('artifact');
  const query = useQuery({
    ...usePartOptions<Artifact[]>(conversation, 'artifacts'),
    queryFn: ({ signal }) => api.all<Artifact>(`${conversation.path}/artifacts`, { signal }),
  });
  return (
    <>
      <Loaded query={query}>
        {(artifacts) =>
          artifacts.length === 0 ? (
            <EmptyState
              icon={FileText}
              title="No artifacts in this conversation"
              description="Results that are too large for the model, and whatever hooks save, are kept here in full."
            />
          ) : (
            <List>
              {artifacts.map((artifact) => (
                <ListRow
                  key={artifact.id}
                  icon={FileText}
                  title={titleOf(artifact)}
                  description={`From a ${artifact.source}, ${artifact.mimeType}, ${bytes.format(artifact.size)}`}
                  meta={<RelativeTime value={artifact.createdAt} />}
                  href={href('conversation', conversation.id, { view: 'artifacts', artifact: artifact.id })}
                />
              ))}
            </List>
          )
        }
      </Loaded>
      {openId && (
        <ArtifactSheet id={openId} path={`${conversation.path}/artifacts/${encodeURIComponent(openId)}`} />
      )}
    </>
  );
}

function ArtifactSheet({ id, path }: { id: string; path: string }): ReactNode {
  const query = useQuery({
    queryKey: [useProject().path, 'artifact', path],
    queryFn: async ({ signal }) =>
      (await api.get<Item<Artifact & { content: string }>>(path, { signal })).data,
  });
  const { data } = query;
  return (
    <Sheet
      open
      onOpenChange={() => setSearchParams({ artifact: undefined })}
      title={data ? titleOf(data) : id}
      footer={
        <Button icon={Download} disabled={!data} onClick={() => data && download(id, data.content)}>
          Download as text
        </Button>
      }
    >
      <Loaded query={query}>
        {({ content, metadata }) => (
          <>
            <Value label="Details" value={metadata ?? undefined} />
            {content.length > LONGEST_PREVIEW && (
              <Notice>This is only the start. Download it to read the rest.</Notice>
            )}
            <CodeBlock code={content.slice(0, LONGEST_PREVIEW)} className="max-h-none" />
          </>
        )}
      </Loaded>
    </Sheet>
  );
}

/** Always as plain text: a tool may have fetched it from anywhere, and a browser must not run it. */
function download(name: string, content: string): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'text/plain' }));
  Object.assign(document.createElement('a'), { href, download: `${name}.txt` }).click();
  URL.revokeObjectURL(href);
}
