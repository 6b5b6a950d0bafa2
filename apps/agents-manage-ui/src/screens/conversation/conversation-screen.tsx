import { SearchX } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { hasStatus } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { setSearchParams, useRoute, useSearchParam } from '../../routing/location.ts';
import { Badge } from '../../ui/badge.tsx';
import { CopyButton } from '../../ui/code-block.tsx';
import { Page, PageHeader } from '../../ui/page.tsx';
import { RelativeTime } from '../../ui/relative-time.tsx';
import { EmptyState, Loaded } from '../../ui/states.tsx';
import { Tab, TabList, TabPanel, Tabs } from '../../ui/tabs.tsx';
import { StatusBadge } from '../conversations/conversation.tsx';
import { formatCost, formatCount } from '../messages/figures.ts';
import { MessageView } from '../messages/message-view.tsx';
import { useNames } from '../messages/names.ts';
import { Value } from '../messages/value.tsx';
import { Artifacts } from './artifacts.tsx';
import { DeleteConversation } from './delete-conversation.tsx';
import { Facts } from './facts.tsx';
import { FeedbackNotes } from './feedback.tsx';
import { Trace } from './trace.tsx';
import { type OpenConversation, useConversation } from './use-conversation.ts';

export default function ConversationScreen(): ReactNode {
  const { id = '' } = useRoute();
  const { href } = useProject();
  const query = useConversation(id);
  return (
    <Page width="wide">
      <PageHeader
        title={query.data?.title.trim() || 'Conversation'}
        back={{ href: href('conversations'), label: 'Conversations' }}
        actions={query.data && <DeleteConversation conversation={query.data} />}
      />
      {hasStatus(query.error, 404) ? (
        <EmptyState
          icon={SearchX}
          tone="neutral"
          title="There is no such conversation"
          description="Check the address, or search the list."
        />
      ) : (
        <Loaded query={query}>{(conversation) => <Views key={id} conversation={conversation} />}</Loaded>
      )}
    </Page>
  );
}

function Views({ conversation }: { conversation: OpenConversation }): ReactNode {
  const { id, agentId, status, isDraft, messages, userProperties, properties } = conversation;
  const names = useNames(agentId);
  const view = useSearchParam('view');
  return (
    <>
      <Facts
        facts={{
          Status: <StatusBadge status={status} />,
          Agent: names.agent,
          Version: isDraft ? <Badge>Unsaved edits</Badge> : undefined,
          Started: <RelativeTime value={conversation.createdAt} />,
          Turns: conversation.turns,
          'Tokens in': formatCount(conversation.inputTokens),
          'Tokens out': formatCount(conversation.outputTokens),
          Cost: formatCost(conversation.cost),
          ID: (
            <span className="flex h-5 items-center gap-1 font-mono font-normal text-xs">
              <span className="max-w-32 truncate">{id}</span>
              <CopyButton text={id} label="Copy ID" />
            </span>
          ),
        }}
      />
      <Tabs
        value={view === 'trace' || view === 'artifacts' ? view : 'transcript'}
        onValueChange={(chosen) => setSearchParams({ view: chosen === 'transcript' ? undefined : chosen })}
        className="space-y-5"
      >
        <TabList>
          <Tab value="transcript">Transcript</Tab>
          <Tab value="trace">Trace</Tab>
          <Tab value="artifacts">Artifacts</Tab>
        </TabList>
        <TabPanel value="transcript" className="mx-auto max-w-2xl space-y-4">
          <Value label="About the user" value={userProperties ?? undefined} />
          <Value label="About the conversation" value={properties ?? undefined} />
          {messages.map((message, index) => (
            <Fragment key={message.id}>
              <MessageView
                message={message}
                conversationId={id}
                names={names}
                isBusy={status === 'running' && index === messages.length - 1}
              />
              <FeedbackNotes conversation={conversation} messageId={message.id} />
            </Fragment>
          ))}
          <FeedbackNotes conversation={conversation} />
        </TabPanel>
        <TabPanel value="trace">
          <Trace conversation={conversation} />
        </TabPanel>
        <TabPanel value="artifacts">
          <Artifacts conversation={conversation} />
        </TabPanel>
      </Tabs>
    </>
  );
}
