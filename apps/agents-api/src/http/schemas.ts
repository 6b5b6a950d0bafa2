import { z } from '@hono/zod-openapi';
import { idSchema } from '@tandem/agents-core';
import { PROBLEM_TYPE, problemSchema } from './problem.ts';

export const tenantParams = z.object({ tenantId: idSchema });
export const projectParams = tenantParams.extend({ projectId: idSchema });
export const agentParams = projectParams.extend({ agentId: idSchema });

export const pageQuery = z.object({
  page: z.coerce.number().int().min(1).max(1_000_000_000).default(1),
  limit: z.coerce.number().int().min(1).max(100).default(10),
});

export type PageQuery = z.infer<typeof pageQuery>;

export const paginationSchema = z
  .object({ page: z.int(), limit: z.int(), total: z.int(), pages: z.int() })
  .openapi('Pagination');

export interface Page<Item> {
  data: Item[];
  pagination: z.infer<typeof paginationSchema>;
}

/** The response for `data`, which is the requested page out of `total` items. */
export function toPage<Item>(data: Item[], total: number, { page, limit }: PageQuery): Page<Item> {
  return { data, pagination: { page, limit, total, pages: Math.ceil(total / limit) } };
}

/** The requested page of a list that is all in memory. */
export function paginate<Item>(items: readonly Item[], query: PageQuery): Page<Item> {
  const start = (query.page - 1) * query.limit;
  return toPage(items.slice(start, start + query.limit), items.length, query);
}

export function dataOf<T extends z.ZodType>(item: T): z.ZodObject<{ data: T }> {
  return z.object({ data: item });
}

export function pageOf<T extends z.ZodType>(
  item: T,
): z.ZodObject<{ data: z.ZodArray<T>; pagination: typeof paginationSchema }> {
  return z.object({ data: z.array(item), pagination: paginationSchema });
}

interface JsonContent<T> {
  content: { 'application/json': { schema: T } };
}

export function jsonBody<T extends z.ZodType>(schema: T): JsonContent<T> & { required: true } {
  return { required: true, content: { 'application/json': { schema } } };
}

export function jsonResponse<T extends z.ZodType>(
  description: string,
  schema: T,
): JsonContent<T> & { description: string } {
  return { description, content: { 'application/json': { schema } } };
}

/** Spread into a route's `responses`. */
export const errorResponses = {
  default: { description: 'The request failed.', content: { [PROBLEM_TYPE]: { schema: problemSchema } } },
};
