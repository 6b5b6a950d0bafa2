export interface TenantScope {
  tenantId: string;
}

export interface ProjectScope extends TenantScope {
  projectId: string;
}

export interface AgentScope extends ProjectScope {
  agentId: string;
}

export interface SubAgentScope extends AgentScope {
  subAgentId: string;
}

export interface ConversationScope extends ProjectScope {
  conversationId: string;
}
