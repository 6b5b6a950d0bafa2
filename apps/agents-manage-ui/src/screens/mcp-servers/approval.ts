import { lookUp, type ToolUse } from '@tandem/agents-core/definition';

export const EVERY_TOOL = '*';

export function needsApproval({ toolPolicies }: ToolUse, name: string): boolean {
  return (
    (lookUp(toolPolicies, name)?.needsApproval ?? lookUp(toolPolicies, EVERY_TOOL)?.needsApproval) === true
  );
}

/** The policies of a use after one switch is set. Only a tool that differs from the default has an entry. */
export function withApproval(use: ToolUse, name: string, on: boolean): ToolUse['toolPolicies'] {
  const byDefault = name === EVERY_TOOL ? false : needsApproval(use, EVERY_TOOL);
  const others = Object.entries(use.toolPolicies ?? {}).filter(
    // A new default never drops a tool's own demand for approval.
    ([other, policy]) => other !== name && (name !== EVERY_TOOL || policy.needsApproval),
  );
  const entries = on === byDefault ? others : [...others, [name, { needsApproval: on }]];
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
