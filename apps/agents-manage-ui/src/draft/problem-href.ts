import type { Path } from '@tandem/agents-core/definition';
import type { ProjectScope } from '../data/project.ts';
import type { ProjectScreen } from '../routing/routes.ts';

const SCREENS: Record<string, ProjectScreen> = {
  agents: 'agent',
  tools: 'mcp-servers',
  functions: 'functions',
  hooks: 'hooks',
  hookDefinitions: 'hooks',
  credentialReferences: 'credentials',
};

/** Where the field at a path is edited. On the canvas, `?node=` names the sub-agent or function tool. */
export function problemHref({ href }: ProjectScope, [kind, id, part, partId]: Path): string {
  if (partId !== undefined && (part === 'triggers' || part === 'scheduledTriggers')) {
    return href('triggers', String(partId), {
      agent: id,
      kind: part === 'triggers' ? 'webhook' : 'schedule',
    });
  }
  const screen = SCREENS[String(kind)];
  if (!screen) return href('settings');
  const node = part === 'subAgents' || part === 'functionTools' ? partId : undefined;
  return href(screen, id?.toString(), { node });
}
