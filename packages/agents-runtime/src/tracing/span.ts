import type { Json } from '@tandem/agents-core';

export const SPAN_KINDS = [
  'run',
  'sub-agent',
  'delegation',
  'model',
  'tool',
  'hook',
  'approval',
  'compression',
] as const;

export type Attributes = Record<string, string | number | boolean | string[] | undefined>;

/** What an event says of a span. */
export interface Facts {
  /** Ids, names and numbers. */
  attributes?: Attributes;
  /** What users, models, tools and hooks wrote. It is exported only if the operator asks. */
  content?: Record<string, Json | undefined>;
  /** The message may quote content, and counts as such. */
  error?: { type: string; message?: string };
}

export interface Opening extends Facts {
  kind: (typeof SPAN_KINDS)[number];
  name: string;
}

export interface Span extends Opening {
  traceId: string;
  spanId: string;
  /** For a run, the caller's span, if it named one. */
  parentSpanId?: string;
  /** In epoch milliseconds. */
  startedAt: number;
  endedAt?: number;
  /** Of the event that ended it. */
  endSeq?: number;
  status: 'open' | 'ok' | 'error';
  attributes: Attributes;
  content: NonNullable<Facts['content']>;
}
