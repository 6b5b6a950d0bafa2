import {
  Bot,
  History,
  KeyRound,
  LockKeyhole,
  type LucideIcon,
  MessagesSquare,
  Plug,
  Send,
  Settings,
  ShieldCheck,
  SquareFunction,
  Webhook,
  Zap,
} from 'lucide-react';
import type { ProjectScreen, RouteName } from '../routing/routes.ts';

export interface Destination {
  screen: ProjectScreen;
  label: string;
  icon: LucideIcon;
  /** The screen for one of its items, where that is another. */
  detail?: RouteName;
}

export const NAVIGATION: Record<string, Destination[]> = {
  Build: [
    { screen: 'agents', label: 'Agents', icon: Bot, detail: 'agent' },
    { screen: 'mcp-servers', label: 'MCP servers', icon: Plug },
    { screen: 'functions', label: 'Functions', icon: SquareFunction },
    { screen: 'hooks', label: 'Hooks', icon: Webhook },
    { screen: 'triggers', label: 'Triggers', icon: Zap },
  ],
  Review: [
    { screen: 'conversations', label: 'Conversations', icon: MessagesSquare, detail: 'conversation' },
    { screen: 'approvals', label: 'Approvals', icon: ShieldCheck },
    { screen: 'history', label: 'History', icon: History },
  ],
  Manage: [
    { screen: 'credentials', label: 'Credentials', icon: LockKeyhole },
    { screen: 'api-keys', label: 'API keys', icon: KeyRound },
    { screen: 'webhooks', label: 'Webhooks', icon: Send },
    { screen: 'settings', label: 'Settings', icon: Settings },
  ],
};

export const DESTINATIONS = Object.values(NAVIGATION).flat();

export function destinationOf(name: RouteName | undefined): Destination | undefined {
  return name && DESTINATIONS.find(({ screen, detail }) => screen === name || detail === name);
}
