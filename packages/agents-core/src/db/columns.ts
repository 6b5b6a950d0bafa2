import { customType, timestamp } from 'drizzle-orm/pg-core';
import { toStorableJson, toStorableText } from './storable.ts';

/** `text` that accepts any string. */
export const safeText = customType<{ data: string }>({ dataType: () => 'text', toDriver: toStorableText });

/**
 * A JSON column; give it a `$type`. It is `json` rather than `jsonb` because that keeps the order of
 * keys, which models, prompt caches and generated source all depend on.
 */
export const orderedJson = customType<{ data: unknown }>({
  dataType: () => 'json',
  toDriver: toStorableJson,
});

export const tenantScoped = { tenantId: safeText().notNull() };
export const projectScoped = { ...tenantScoped, projectId: safeText().notNull() };
export const agentScoped = { ...projectScoped, agentId: safeText().notNull() };
export const subAgentScoped = { ...agentScoped, subAgentId: safeText().notNull() };

export const uiProperties = { name: safeText().notNull(), description: safeText() };

export const timestamps = {
  createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  updatedAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
};
