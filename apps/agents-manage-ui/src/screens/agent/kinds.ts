import { Bot, Globe, type LucideIcon, Plug, SquareFunction, Users } from 'lucide-react';
import type { Tone } from '../../ui/badge.tsx';
import type { EdgeKind, GraphEdge, NodeKind } from './graph/graph.ts';

export const NODE_LOOKS: Record<NodeKind, { label: string; icon: LucideIcon; tone: Tone }> = {
  subAgent: { label: 'Sub-agent', icon: Bot, tone: 'accent' },
  mcpTool: { label: 'MCP server', icon: Plug, tone: 'success' },
  functionTool: { label: 'Function tool', icon: SquareFunction, tone: 'warning' },
  externalAgent: { label: 'External agent', icon: Globe, tone: 'neutral' },
  agent: { label: 'Team agent', icon: Users, tone: 'neutral' },
};

export const EDGE_LOOKS: Record<EdgeKind, { label: string; verb: string; meaning: string }> = {
  transfer: {
    label: 'Transfer',
    verb: 'transfers to',
    meaning: 'The other sub-agent takes over the conversation, and keeps it.',
  },
  delegate: {
    label: 'Delegate',
    verb: 'delegates to',
    meaning: 'The other sub-agent does one task and reports back. The user does not see it.',
  },
  use: { label: 'Use', verb: 'uses', meaning: 'The sub-agent can call the tool when it needs to.' },
};

export function describeEdge({ kind, from, to }: GraphEdge): string {
  return `${from.name} ${EDGE_LOOKS[kind].verb} ${to.name}`;
}
