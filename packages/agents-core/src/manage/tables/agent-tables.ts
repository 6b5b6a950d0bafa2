import { boolean, integer, type PgTableExtraConfigValue } from 'drizzle-orm/pg-core';
import { agentScoped, orderedJson, safeText, timestamps, uiProperties } from '../../db/columns.ts';
import type {
  AgentDefinition,
  ContextConfigDefinition,
  ConversationHistoryConfig,
  JsonObject,
  Models,
  OutputContract,
  SignatureVerification,
  SubAgentDefinition,
  TriggerDefinition,
} from '../../definition/index.ts';
import { manageSchema } from '../schema.ts';
import { belongsTo, inProject, keyOf, mayReferTo, primary } from './keys.ts';
import {
  credentialReferences,
  functions,
  inheritedSettings,
  projectComponent,
  projectComponentKeys,
} from './project-tables.ts';

export const agents = manageSchema.table(
  'agents',
  {
    ...projectComponent,
    ...uiProperties,
    ...inheritedSettings,
    /** No foreign key: an agent may name its entry point before it has sub-agents. */
    defaultSubAgentId: safeText(),
    prompt: safeText(),
    executionMode: safeText().$type<AgentDefinition['executionMode']>(),
  },
  (table) => projectComponentKeys('agents', table),
);

const agentComponent = { ...agentScoped, id: safeText().notNull(), ...timestamps };

function agentComponentKeys(
  name: string,
  table: Required<Parameters<typeof keyOf>[0]>,
): PgTableExtraConfigValue[] {
  return [
    primary(name, keyOf(table)),
    belongsTo(`${name}_agent`, inProject(table, table.agentId), keyOf(agents)),
  ];
}

export const contextConfigs = manageSchema.table(
  'context_configs',
  {
    ...agentComponent,
    headersSchema: orderedJson().$type<JsonObject>(),
    contextVariables: orderedJson().$type<ContextConfigDefinition['contextVariables']>(),
  },
  (table) => agentComponentKeys('context_configs', table),
);

export const subAgents = manageSchema.table(
  'sub_agents',
  {
    ...agentComponent,
    ...uiProperties,
    prompt: safeText(),
    models: orderedJson().$type<Models>(),
    stopWhen: orderedJson().$type<SubAgentDefinition['stopWhen']>(),
    conversationHistoryConfig: orderedJson().$type<ConversationHistoryConfig>(),
    outputContract: orderedJson().$type<OutputContract>(),
  },
  (table) => agentComponentKeys('sub_agents', table),
);

export const functionTools = manageSchema.table(
  'function_tools',
  { ...agentComponent, ...uiProperties, functionId: safeText().notNull(), readonly: boolean() },
  (table) => [
    ...agentComponentKeys('function_tools', table),
    belongsTo('function_tools_function', inProject(table, table.functionId), keyOf(functions)),
  ],
);

const dispatch = {
  ...agentComponent,
  ...uiProperties,
  enabled: boolean(),
  messageTemplate: safeText(),
  runAsUserId: safeText(),
  runAsUserIds: orderedJson().$type<string[]>(),
  dispatchDelayMs: integer(),
};

export const triggers = manageSchema.table(
  'triggers',
  {
    ...dispatch,
    inputSchema: orderedJson().$type<JsonObject>(),
    outputTransform: orderedJson().$type<TriggerDefinition['outputTransform']>(),
    authentication: orderedJson().$type<TriggerDefinition['authentication']>(),
    signingSecretCredentialReferenceId: safeText(),
    signatureVerification: orderedJson().$type<SignatureVerification>(),
  },
  (table) => [
    ...agentComponentKeys('triggers', table),
    mayReferTo(
      'triggers_credential',
      inProject(table, table.signingSecretCredentialReferenceId),
      keyOf(credentialReferences),
    ),
  ],
);

export const scheduledTriggers = manageSchema.table(
  'scheduled_triggers',
  {
    ...dispatch,
    cronExpression: safeText(),
    cronTimezone: safeText(),
    /** Text, so that it reads back with the offset that its author wrote. */
    runAt: safeText(),
    payload: orderedJson().$type<JsonObject>(),
    maxRetries: integer(),
    retryDelaySeconds: integer(),
    timeoutSeconds: integer(),
    ref: safeText(),
  },
  (table) => agentComponentKeys('scheduled_triggers', table),
);
