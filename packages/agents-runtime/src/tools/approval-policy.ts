import { lookUp, type ToolUse } from '@tandem/agents-core';

/** A policy for the tool's own name beats the one for `*`. */
export function needsApproval({ toolPolicies }: ToolUse, toolName: string): boolean {
  return lookUp(toolPolicies, toolName)?.needsApproval ?? lookUp(toolPolicies, '*')?.needsApproval ?? false;
}
