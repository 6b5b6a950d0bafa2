import type { Run } from '../run/run.ts';
import type { TemplateContext } from './render.ts';

export function templateContextOf({ headers, scope, services }: Run): TemplateContext {
  const { conversationId, ...projectScope } = scope;
  return { variables: { headers }, conversationId, env: () => services.exposedEnv(projectScope) };
}
