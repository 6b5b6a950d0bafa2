import { z } from '@hono/zod-openapi';
import { type ConversationScope, jsonObjectSchema } from '@tandem/agents-core';
import type { Store } from '@tandem/agents-core/db';
import { listApprovals, pendingApprovals, readLog } from '@tandem/agents-core/runtime';

const approvalSchema = z.object({
  toolCallId: z.string(),
  toolName: z.string(),
  args: jsonObjectSchema,
  reason: z.string().optional(),
  isDelegated: z.boolean(),
  workflowRunId: z.string(),
  updatedAt: z.iso.datetime(),
});

export const pendingApprovalsSchema = z.object({
  hasPending: z.boolean(),
  approval: approvalSchema.optional().describe('The first of `approvals`.'),
  approvals: z.array(approvalSchema),
});

export async function readPendingApprovals(
  store: Store,
  scopes: ConversationScope,
): Promise<z.infer<typeof pendingApprovalsSchema>> {
  const [log, rows] = await Promise.all([readLog(store)({ scopes }), listApprovals(store)({ scopes })]);
  // A decision reaches the log only when its run takes it up.
  const decidedIds = new Set(
    rows.filter(({ approved }) => approved !== null).map(({ toolCallId }) => toolCallId),
  );
  const approvals = pendingApprovals(log?.events ?? [])
    .filter(({ toolCallId }) => !decidedIds.has(toolCallId))
    .map(({ toolCallId, toolName, input, reason, thread, runId, at }) => ({
      toolCallId,
      toolName,
      args: input,
      reason,
      isDelegated: thread !== undefined,
      workflowRunId: runId,
      updatedAt: new Date(at).toISOString(),
    }));
  return { hasPending: approvals.length > 0, approval: approvals[0], approvals };
}
