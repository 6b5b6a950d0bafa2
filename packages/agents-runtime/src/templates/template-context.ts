import type { Run } from '../run/run.ts';
import type { TemplateContext } from './render.ts';

export function templateContextOf({
  headers,
  scope,
  services,
}: Pick<Run, 'headers' | 'scope' | 'services'>): TemplateContext {
  const { conversationId, ...projectScope } = scope;
  return { variables: { headers }, conversationId, env: () => services.exposedEnv(projectScope) };
}
