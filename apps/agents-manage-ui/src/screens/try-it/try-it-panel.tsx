import { lookUp } from '@tandem/agents-core/definition';
import { MessagesSquare, SlidersHorizontal, SquarePen } from 'lucide-react';
import {
  type ReactNode,
  useCallback,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { api, type Item } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { queryClient } from '../../data/query-client.ts';
import { describePlace, problemsOf } from '../../draft/problems.ts';
import { useDefinition, useDraft, useDraftState } from '../../draft/use-draft.ts';
import { Badge, Notice } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { MessageView } from '../messages/message-view.tsx';
import { useNames } from '../messages/names.ts';
import type { Decide } from '../messages/tool-call.tsx';
import type { Activity } from './activity.ts';
import { chatWith } from './chat.ts';
import { Composer } from './composer.tsx';
import { HeaderFields, headerFieldsOf } from './header-fields.tsx';
import { useActivity } from './use-activity.ts';

export type { Activity };

/** A reader who is nearer than this to the end is taken along as the answer grows. */
const FOLLOWING_PX = 48;

interface TryItPanelProps {
  agentId: string;
  /** Called when the activity changes, and with empty lists when the panel goes. */
  onActivity?(activity: Activity): void;
}

/** Fills the height of its parent. The conversation outlives the panel, until the tab is reloaded. */
export default function TryItPanel({ agentId, onActivity }: TryItPanelProps): ReactNode {
  const { tenantId, projectId, ref, path } = useProject();
  const draft = useDraft();
  const isDirty = useDraftState(({ dirty }) => dirty);
  const agent = lookUp(useDefinition().agents, agentId);
  const names = useNames(agentId);
  const chat = chatWith({ tenantId, projectId, agentId }, ref);
  const state = useSyncExternalStore(chat.subscribe, chat.getState);
  const { conversationId, messages, isBusy, input, headers, refusal } = state;
  useActivity(agentId, agent, state, onActivity);

  useEffect(() => void chat.catchUp(), [chat]);
  // The sidebar counts the calls that wait, and would lag behind the chat beside it.
  useEffect(() => {
    if (!isBusy) void queryClient.invalidateQueries({ queryKey: [path, 'approvals'] });
  }, [isBusy, path]);

  const fields = headerFieldsOf(agent?.contextConfig?.headersSchema);
  const missing = fields.filter(({ name, required }) => required && !lookUp(headers, name));
  const [showsHeaders, setShowsHeaders] = useState(missing.length > 0);

  const box = useRef<HTMLTextAreaElement>(null);
  // The buttons go with the decision, and would take the keyboard's place with them.
  const decide = useCallback<Decide>(
    (call, decision) => {
      chat.decide(call, decision);
      box.current?.focus();
    },
    [chat],
  );

  const log = useRef<HTMLDivElement>(null);
  const isFollowing = useRef(true);
  useLayoutEffect(() => {
    if (isFollowing.current && messages.length > 0) log.current?.scrollTo({ top: log.current.scrollHeight });
  });

  async function resolveRef(): Promise<string> {
    if (missing.length > 0) {
      setShowsHeaders(true);
      throw new Error(`Fill in ${missing.map(({ name }) => name).join(', ')} under Headers first.`);
    }
    const { dirty, definition } = draft.getState();
    if (!dirty) return ref;
    const [problem] = problemsOf(definition);
    if (problem)
      throw new Error(`Fix this first. ${describePlace(problem.path, definition)}: ${problem.message}`);
    return (await api.post<Item<{ hash: string }>>(`${path}/drafts`, { definition })).data.hash;
  }

  return (
    <section aria-label="Try it" className="flex h-full min-h-0 min-w-0 flex-1 flex-col">
      <div className="flex h-10 shrink-0 items-center gap-1 border-b pr-2 pl-4">
        <Badge tone={isDirty ? 'warning' : 'neutral'} className="mr-auto">
          {isDirty ? 'Unsaved edits' : 'Saved version'}
        </Badge>
        {fields.length > 0 && (
          <Button
            size="sm"
            variant="ghost"
            icon={SlidersHorizontal}
            aria-expanded={showsHeaders}
            onClick={() => setShowsHeaders(!showsHeaders)}
          >
            Headers
          </Button>
        )}
        <Button
          size="sm"
          variant="ghost"
          icon={SquarePen}
          disabled={messages.length === 0}
          onClick={() => chat.restart()}
        >
          New conversation
        </Button>
      </div>
      {showsHeaders && fields.length > 0 && (
        <HeaderFields
          fields={fields}
          values={headers}
          onChange={(values) => chat.update({ headers: values })}
        />
      )}
      <div
        ref={log}
        role="log"
        aria-label="Messages"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        tabIndex={0}
        className="-outline-offset-2 relative min-h-0 flex-1 space-y-4 overflow-y-auto p-4"
        onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
          isFollowing.current = scrollHeight - scrollTop - clientHeight < FOLLOWING_PX;
        }}
      >
        {messages.length === 0 && (
          <EmptyState
            icon={MessagesSquare}
            title={`Talk to ${names.agent}`}
            description="Ask what a customer would ask. Your edits apply from the next message, saved or not. Tools run for real."
            className="min-h-full justify-center border-0 py-0"
          />
        )}
        {messages.map((message, index) => (
          <MessageView
            key={index}
            message={message}
            conversationId={conversationId}
            names={names}
            isBusy={isBusy && index === messages.length - 1}
            onDecide={decide}
          />
        ))}
      </div>
      <div className="shrink-0 space-y-2 px-3 pb-3">
        {refusal && <Notice tone="danger">{refusal}</Notice>}
        <Composer
          box={box}
          value={input}
          isBusy={isBusy}
          onChange={(text) => chat.update({ input: text })}
          onSend={() => {
            isFollowing.current = true;
            void chat.say(resolveRef);
          }}
          onStop={() => chat.stop()}
        />
      </div>
    </section>
  );
}
