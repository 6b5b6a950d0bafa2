import { and, eq, getTableColumns, type SQL } from 'drizzle-orm';
import type { AnyPgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { ProjectScope } from '../scopes.ts';

type ProjectTable = PgTable & Record<keyof ProjectScope, AnyPgColumn>;

export interface PageRequest {
  page: number;
  limit: number;
}

export interface Listed<Item> {
  items: Item[];
  total: number;
}

/** The rows of one project whose columns have the given values. An undefined value asks for nothing. */
export function rowsOf<Table extends ProjectTable>(
  table: Table,
  { tenantId, projectId }: ProjectScope,
  values: Partial<Table['$inferSelect']> = {},
): SQL | undefined {
  const wanted: Record<string, unknown> = { ...values, tenantId, projectId };
  return and(
    ...Object.entries<AnyPgColumn>(getTableColumns(table)).map(([name, column]) =>
      wanted[name] === undefined ? undefined : eq(column, wanted[name]),
    ),
  );
}

/** One page of an ordered query, with the count of all its rows. */
export async function pageFrom<Item>(
  query: { limit(limit: number): { offset(offset: number): PromiseLike<Item[]> } },
  count: PromiseLike<number>,
  { page, limit }: PageRequest,
): Promise<Listed<Item>> {
  const [items, total] = await Promise.all([query.limit(limit).offset((page - 1) * limit), count]);
  return { items, total };
}
