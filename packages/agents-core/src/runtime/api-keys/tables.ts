import { primaryKey, text, timestamp } from 'drizzle-orm/pg-core';
import { agentScoped, safeText, timestamps } from '../../db/columns.ts';
import { runtimeSchema } from '../schema.ts';

export const apiKeys = runtimeSchema.table(
  'api_keys',
  {
    ...agentScoped,
    id: safeText().notNull(),
    /** The part of the key that finds this row. It is no secret. */
    publicId: text().notNull().unique('api_keys_public_id'),
    /** SHA-256 of the whole key, in hex. */
    keyHash: text().notNull(),
    name: safeText(),
    expiresAt: timestamp({ withTimezone: true }),
    lastUsedAt: timestamp({ withTimezone: true }),
    ...timestamps,
  },
  (table) => [primaryKey({ name: 'api_keys_pk', columns: [table.tenantId, table.projectId, table.id] })],
);
