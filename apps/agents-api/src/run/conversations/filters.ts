import { z } from '@hono/zod-openapi';
import { idSchema } from '@tandem/agents-core';

const moment = z
  .union(
    [z.iso.datetime({ offset: true }), z.iso.date()],
    'Give an ISO 8601 date or time, such as 2026-12-20T09:00:00Z.',
  )
  .transform((text) => new Date(text))
  .refine(
    (date) => date.getTime() >= 0 && date.getUTCFullYear() < 9999,
    'Give a time between 1970 and 9999.',
  );

/** What both the list of conversations and the usage report can be narrowed by. */
export const filterQuery = z.object({
  agentId: idSchema.optional(),
  from: moment.optional(),
  to: moment.optional().describe('Not included.'),
  drafts: z
    .enum(['include', 'exclude', 'only'])
    .default('include')
    .describe('Conversations begun on unsaved edits.'),
});

export const IS_DRAFT = { include: undefined, exclude: false, only: true } as const;
