import type { Briefing } from '../../definition/index.ts';
import type { Usage } from './content.ts';

/** What a model reads in place of the messages that were compressed. */
export interface SummaryContent {
  high_level: string;
  user_intent: string;
  decisions: string[];
  open_questions: string[];
  next_steps: string[];
  /** The latest of the tool results that it stands for. */
  related_artifacts: { id: string; toolName: string; toolArgs: string }[];
}

/** Stands for its thread's messages from `fromSeq` to just before `untilSeq`, and for any summary of those. */
export interface Summary {
  /** 0 for a summary of earlier turns. Later turns then read the log from `untilSeq`. */
  fromSeq: number;
  untilSeq: number;
  content: SummaryContent;
  /** The sub-agents whose steps it covers. */
  authors: string[];
  /** The last transfer in those earlier turns, whose briefing may still hold. */
  lastTransfer?: { targetId: string; briefing?: Briefing };
}

/**
 * One attempt to shorten a thread's prompt. If the step that is then asked for again fails too, a second
 * event with the same `retryNumber` and no summary says so.
 */
export interface Compression {
  type: 'compression';
  thread?: string;
  subAgentId: string;
  trigger: 'overflow_retry' | 'conversation_history';
  outcome: 'success' | 'second_overflow' | 'other_error' | 'compression_failed';
  /** Of the model whose window was too small. */
  provider: string;
  /** For an overflow: which rule recognised it. */
  detector?: 'openai_code' | 'anthropic_regex' | 'provider_code' | 'wording';
  /** For an overflow: which of its thread's overflows in this run it is, from 1. */
  retryNumber?: number;
  /** How many messages the summary replaces, and how many tool results became artifacts. */
  messageCount: number;
  artifactCount: number;
  /** The whole prompt, in estimated tokens. */
  contextSizeBefore: number;
  contextSizeAfter: number;
  /** Set exactly when the outcome is `success`. */
  summary?: Summary;
  error?: string;
  /** The summarizer, if it was asked, and what all its requests used. */
  model?: string;
  usage: Usage;
  durationMs: number;
}
