import type { ReactNode } from 'react';
import { Badge, type Tone } from '../../ui/badge.tsx';

export const STATUSES = {
  completed: { label: 'Answered', tone: 'success' },
  running: { label: 'Answering', tone: 'accent' },
  suspended: { label: 'Needs approval', tone: 'warning' },
  failed: { label: 'Failed', tone: 'danger' },
  cancelled: { label: 'Stopped', tone: 'neutral' },
} satisfies Record<string, { label: string; tone: Tone }>;

export interface Conversation {
  id: string;
  agentId: string;
  title: string;
  status: keyof typeof STATUSES;
  isDraft: boolean;
  turns: number;
  inputTokens: number;
  outputTokens: number;
  cost: number;
  userProperties: object | null;
  properties: object | null;
  createdAt: string;
  updatedAt: string;
}

export function StatusBadge({ status }: Pick<Conversation, 'status'>): ReactNode {
  return <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>;
}
