import {
  type AnyPgColumn,
  type ForeignKeyBuilder,
  foreignKey,
  type PrimaryKeyBuilder,
  primaryKey,
} from 'drizzle-orm/pg-core';

// Constraints are named here because the generated names pass Postgres's limit of 63 characters.

type Columns = [AnyPgColumn, ...AnyPgColumn[]];
type With<Name extends string> = Record<Name, AnyPgColumn>;

export function inProject(table: With<'tenantId' | 'projectId'>, ...rest: AnyPgColumn[]): Columns {
  return [table.tenantId, table.projectId, ...rest];
}

/** A component's scope and id, which together are its primary key. */
export function keyOf(table: With<'tenantId' | 'projectId' | 'id'> & Partial<With<'agentId'>>): Columns {
  return table.agentId ? inProject(table, table.agentId, table.id) : inProject(table, table.id);
}

export function primary(tableName: string, columns: Columns): PrimaryKeyBuilder {
  return primaryKey({ name: `${tableName}_pk`, columns });
}

/** The row is deleted with the one that it refers to. */
export function belongsTo(name: string, columns: Columns, foreignColumns: Columns): ForeignKeyBuilder {
  return mayReferTo(name, columns, foreignColumns).onDelete('cascade');
}

/** `SET NULL` would clear the scope columns too, so the edit that removes a component unsets these. */
export function mayReferTo(name: string, columns: Columns, foreignColumns: Columns): ForeignKeyBuilder {
  return foreignKey({ name: `${name}_fk`, columns, foreignColumns });
}
