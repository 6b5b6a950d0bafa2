import { type ComponentType, lazy } from 'react';
import type { RouteName } from '../routing/routes.ts';

export const SCREENS: Record<Exclude<RouteName, 'home' | 'project'>, ComponentType> = {
  projects: lazy(() => import('../screens/projects/projects-screen.tsx')),
  'new-project': lazy(() => import('../screens/new-project/new-project-screen.tsx')),
  agents: lazy(() => import('../screens/agents/agents-screen.tsx')),
  agent: lazy(() => import('../screens/agent/agent-screen.tsx')),
  'mcp-servers': lazy(() => import('../screens/mcp-servers/mcp-servers-screen.tsx')),
  functions: lazy(() => import('../screens/functions/functions-screen.tsx')),
  hooks: lazy(() => import('../screens/hooks/hooks-screen.tsx')),
  triggers: lazy(() => import('../screens/triggers/triggers-screen.tsx')),
  credentials: lazy(() => import('../screens/credentials/credentials-screen.tsx')),
  'api-keys': lazy(() => import('../screens/api-keys/api-keys-screen.tsx')),
  conversations: lazy(() => import('../screens/conversations/conversations-screen.tsx')),
  conversation: lazy(() => import('../screens/conversation/conversation-screen.tsx')),
  approvals: lazy(() => import('../screens/approvals/approvals-screen.tsx')),
  webhooks: lazy(() => import('../screens/webhooks/webhooks-screen.tsx')),
  history: lazy(() => import('../screens/history/history-screen.tsx')),
  settings: lazy(() => import('../screens/settings/settings-screen.tsx')),
};
