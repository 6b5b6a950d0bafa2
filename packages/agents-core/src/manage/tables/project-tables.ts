import { integer, type PgTableExtraConfigValue } from 'drizzle-orm/pg-core';
import { orderedJson, projectScoped, safeText, timestamps, uiProperties } from '../../db/columns.ts';
import type {
  CredentialReferenceDefinition,
  DataComponentDefinition,
  JsonObject,
  McpToolDefinition,
  Models,
  StatusUpdatesDefinition,
  StopWhen,
} from '../../definition/index.ts';
import { manageSchema } from '../schema.ts';
import { belongsTo, inProject, keyOf, mayReferTo, primary } from './keys.ts';

/** What a project hands down to its agents, and an agent may override. */
export const inheritedSettings = {
  models: orderedJson().$type<Models>(),
  stopWhen: orderedJson().$type<StopWhen>(),
  statusUpdates: orderedJson().$type<StatusUpdatesDefinition>(),
};

export const projects = manageSchema.table(
  'projects',
  {
    ...projectScoped,
    ...uiProperties,
    ...inheritedSettings,
    /** The version that these tables hold. */
    versionHash: safeText().notNull(),
    ...timestamps,
  },
  (table) => [primary('projects', inProject(table))],
);

export const projectComponent = { ...projectScoped, id: safeText().notNull(), ...timestamps };

export function projectComponentKeys(
  name: string,
  table: Parameters<typeof keyOf>[0],
): PgTableExtraConfigValue[] {
  return [primary(name, keyOf(table)), belongsTo(`${name}_project`, inProject(table), inProject(projects))];
}

export const credentialReferences = manageSchema.table(
  'credential_references',
  {
    ...projectComponent,
    name: safeText(),
    type: safeText().$type<CredentialReferenceDefinition['type']>().notNull(),
    credentialStoreId: safeText().notNull(),
    retrievalParams: orderedJson().$type<JsonObject>(),
  },
  (table) => projectComponentKeys('credential_references', table),
);

export const tools = manageSchema.table(
  'tools',
  {
    ...projectComponent,
    ...uiProperties,
    imageUrl: safeText(),
    headers: orderedJson().$type<Record<string, string>>(),
    credentialReferenceId: safeText(),
    credentialScope: safeText().$type<McpToolDefinition['credentialScope']>(),
    config: orderedJson().$type<McpToolDefinition['config']>().notNull(),
  },
  (table) => [
    ...projectComponentKeys('tools', table),
    mayReferTo(
      'tools_credential',
      inProject(table, table.credentialReferenceId),
      keyOf(credentialReferences),
    ),
  ],
);

export const functions = manageSchema.table(
  'functions',
  {
    ...projectComponent,
    inputSchema: orderedJson().$type<JsonObject>(),
    executeCode: safeText().notNull(),
    dependencies: orderedJson().$type<Record<string, string>>(),
  },
  (table) => projectComponentKeys('functions', table),
);

const outputComponent = {
  ...projectComponent,
  ...uiProperties,
  props: orderedJson().$type<JsonObject>(),
  render: orderedJson().$type<DataComponentDefinition['render']>(),
};

export const dataComponents = manageSchema.table('data_components', outputComponent, (table) =>
  projectComponentKeys('data_components', table),
);

export const artifactComponents = manageSchema.table('artifact_components', outputComponent, (table) =>
  projectComponentKeys('artifact_components', table),
);

export const externalAgents = manageSchema.table(
  'external_agents',
  { ...projectComponent, ...uiProperties, baseUrl: safeText().notNull(), credentialReferenceId: safeText() },
  (table) => [
    ...projectComponentKeys('external_agents', table),
    mayReferTo(
      'external_agents_credential',
      inProject(table, table.credentialReferenceId),
      keyOf(credentialReferences),
    ),
  ],
);

export const skills = manageSchema.table('skills', projectComponent, (table) =>
  projectComponentKeys('skills', table),
);

export const skillFiles = manageSchema.table(
  'skill_files',
  {
    ...projectComponent,
    skillId: safeText().notNull(),
    position: integer().notNull(),
    filePath: safeText().notNull(),
    content: safeText().notNull(),
  },
  (table) => [
    primary('skill_files', keyOf(table)),
    belongsTo('skill_files_skill', inProject(table, table.skillId), keyOf(skills)),
  ],
);
