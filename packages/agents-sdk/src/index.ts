export {
  CredentialStoreType,
  type HookContext,
  type HookPoint,
  type HookResult,
  MCPServerType,
  MCPTransportType,
  type Problem,
} from '@tandem/agents-core/definition';
export { Agent, type AgentConfig, agent } from './builders/agent.ts';
export {
  ContextConfig,
  type ContextConfigOptions,
  contextConfig,
  type FetchDefinition,
  fetchDefinition,
  HeadersBuilder,
  headers,
} from './builders/context.ts';
export {
  type CredentialConfig,
  type CredentialReference,
  credential,
  credentialRef,
  isCredentialReference,
} from './builders/credential.ts';
export {
  ExternalAgent,
  type ExternalAgentConfig,
  externalAgent,
  externalAgents,
} from './builders/external-agent.ts';
export {
  FunctionDefinition,
  type FunctionDefinitionConfig,
  functionDefinition,
} from './builders/function-definition.ts';
export {
  FunctionTool,
  type FunctionToolConfig,
  type FunctionToolOptions,
  functionTool,
  functionTool as tool,
} from './builders/function-tool.ts';
export { Hook, type HookConfig, type HookOptions, hook } from './builders/hook.ts';
export {
  type AgentMcpConfig,
  agentMcp,
  type MCPToolConfig,
  mcpTool,
  mcpTool as mcpServer,
  Tool,
} from './builders/mcp-tool.ts';
export {
  ArtifactComponent,
  type ArtifactComponentConfig,
  artifactComponent,
  DataComponent,
  type DataComponentConfig,
  dataComponent,
} from './builders/output-components.ts';
export { Project, type ProjectConfig, project } from './builders/project.ts';
export { transfer } from './builders/relations.ts';
export { StatusComponent, type StatusComponentConfig, statusComponent } from './builders/status-updates.ts';
export { SubAgent, type SubAgentConfig, subAgent } from './builders/sub-agent.ts';
export {
  ScheduledTrigger,
  type ScheduledTriggerConfig,
  type SignatureSource,
  type SignatureVerificationConfig,
  type SignedComponent,
  scheduledTrigger,
  Trigger,
  type TriggerConfig,
  trigger,
} from './builders/trigger.ts';
export type { ChatInput, ChatOptions, ChatStream, Message } from './client/chat.ts';
export {
  EvaluationClient,
  type EvaluationClientConfig,
  evaluationClient,
} from './client/evaluation-client.ts';
export {
  createFullProjectViaAPI,
  deleteFullProjectViaAPI,
  getFullProjectViaAPI,
  updateFullProjectViaAPI,
} from './client/full-definitions.ts';
export { Runner, type RunResult, raceAgents, run, stream } from './client/runner.ts';
export type { ModelSettings, OutputContract } from './definition/authored.ts';
export { exactSchema, preview, type Schema } from './definition/json-schema.ts';
export type { FullAgentDefinition, FullProjectDefinition } from './definition/wire-form.ts';
export { defineConfig, type InkeepConfig } from './settings/define-config.ts';
export { createEnvironmentSettings, registerEnvironmentSettings } from './settings/environments.ts';
export { ANTHROPIC_MODELS, GOOGLE_MODELS, Models, OPENAI_MODELS } from './settings/model-names.ts';
export * from './settings/server-bootstrap.ts';
export { loadSkills, type SkillDefinition } from './skills/load-skills.ts';
