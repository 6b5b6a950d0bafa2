import { primaryKey } from 'drizzle-orm/pg-core';
import { orderedJson, projectScoped, safeText, tenantScoped, timestamps } from '../../db/columns.ts';
import type { JsonObject } from '../../definition/index.ts';
import { runtimeSchema } from '../schema.ts';

export const SECRET_STORES = ['memory', 'keychain'] as const;
export type SecretStore = (typeof SECRET_STORES)[number];

export const secrets = runtimeSchema.table(
  'secrets',
  {
    ...projectScoped,
    store: safeText().$type<SecretStore>().notNull(),
    key: safeText().notNull(),
    sealed: safeText().notNull(),
    metadata: orderedJson().$type<JsonObject>().notNull(),
    ...timestamps,
  },
  (table) => [primaryKey({ columns: [table.tenantId, table.projectId, table.store, table.key] })],
);

export const providerKeys = runtimeSchema.table(
  'provider_keys',
  {
    ...tenantScoped,
    provider: safeText().notNull(),
    /** The key and its URL are sealed together, so that neither can be changed without the other. */
    sealed: safeText().notNull(),
    ...timestamps,
  },
  (table) => [primaryKey({ columns: [table.tenantId, table.provider] })],
);
