import { useQuery } from '@tanstack/react-query';
import { ThumbsDown, ThumbsUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../data/api.ts';
import { useProject } from '../../data/project.ts';
import { Notice } from '../../ui/badge.tsx';
import { RelativeTime } from '../../ui/relative-time.tsx';
import type { OpenConversation } from './use-conversation.ts';

interface Feedback {
  id: string;
  messageId: string | null;
  type: keyof typeof LOOKS;
  details: string | null;
  createdAt: string;
}

const LOOKS = {
  positive: { tone: 'success', icon: ThumbsUp, words: 'helpful' },
  negative: { tone: 'warning', icon: ThumbsDown, words: 'not helpful' },
} as const;

/** The feedback on one message. Without `messageId`: that on the whole, and on messages since replaced. */
export function FeedbackNotes({
  conversation: { id: conversationId, messages },
  messageId,
}: {
  conversation: OpenConversation;
  messageId?: string;
}): ReactNode {
  const { path } = useProject();
  const { data = [], error } = useQuery({
    queryKey: [path, 'feedback', conversationId],
    queryFn: ({ signal }) => api.all<Feedback>(`${path}/feedback`, { query: { conversationId }, signal }),
  });
  if (error && !messageId)
    return <Notice tone="danger">Feedback could not be loaded. {error.message}</Notice>;

  return data
    .filter((each) =>
      messageId ? each.messageId === messageId : !messages.some(({ id }) => id === each.messageId),
    )
    .map((feedback) => {
      const { words, ...look } = LOOKS[feedback.type];
      const subject = feedback.messageId ? 'An earlier answer' : 'The conversation';
      return (
        <Notice
          key={feedback.id}
          {...look}
          action={<RelativeTime value={feedback.createdAt} className="self-start text-xs leading-5" />}
        >
          <p className="font-medium">{messageId ? `Rated ${words}` : `${subject} was rated ${words}`}</p>
          {feedback.details && <p className="whitespace-pre-wrap text-ink">{feedback.details}</p>}
        </Notice>
      );
    });
}
