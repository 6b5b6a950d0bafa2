import type { ReactNode } from 'react';

/** `active` is true while it is going on, and false once it was, earlier in this turn. */
export interface Activity {
  subAgents: { id: string; active: boolean }[];
  /** `toolId` is the MCP server's or the function tool's. */
  tools: { subAgentId: string; toolId: string; active: boolean }[];
  handOffs: { kind: 'transfer' | 'delegate'; from: string; to: string; active: boolean }[];
}

interface TryItPanelProps {
  agentId: string;
  /** Called when the activity changes, and with empty lists when the panel goes. */
  onActivity?(activity: Activity): void;
}

/** Fills the height of its parent. The conversation outlives the panel, until the tab is reloaded. */
export default function TryItPanel(_props: TryItPanelProps): ReactNode {
  return null;
}
