import type { AgentScope } from '@tandem/agents-core';
import type { HonoRequest } from 'hono';

export function webhookPath({ tenantId, projectId, agentId }: AgentScope, triggerId: string): string {
  return `/run/tenants/${tenantId}/projects/${projectId}/agents/${agentId}/triggers/${triggerId}`;
}

const ANY = '[^/]+';
const PATTERN = new RegExp(`^${webhookPath({ tenantId: ANY, projectId: ANY, agentId: ANY }, ANY)}$`);

/** Such a request carries no token of this server. Its trigger says what it must prove. */
export function isWebhook({ method, path }: HonoRequest): boolean {
  return method === 'POST' && PATTERN.test(path);
}
