import type { ProjectDefinition } from '@tandem/agents-core';
import type { TestResponse, TestServer } from '../../testing/index.ts';
import { SHOP, shopTenant } from '../test-tenant.ts';

export interface TestShop {
  tenantId: string;
  /** A request to a path under the project's. */
  request: TestServer['request'];
  head(ref?: string): Promise<{ hash: string; definition: ProjectDefinition }>;
  /** Changes fields of the sub-agent `router`. */
  editRouter(fields: object, ref?: string, headers?: Record<string, string>): Promise<TestResponse>;
  branch(name: string): Promise<TestResponse>;
}

export const ROUTER = '/agents/support/sub-agents/router';

/** The complete project, in a tenant of its own. */
export async function openShop(server: TestServer): Promise<TestShop> {
  const tenant = await shopTenant(server);
  const request: TestServer['request'] = (method, path, ...rest) =>
    tenant.request(method, SHOP + path, ...rest);
  return {
    tenantId: tenant.tenantId,
    request,
    head: async (ref = 'main') => (await request('GET', `/versions/${ref}`)).body.data,
    editRouter: (fields, ref = 'main', headers = {}) =>
      request('PATCH', `${ROUTER}?ref=${ref}`, fields, { headers }),
    branch: (name) => request('POST', '/branches', { name }),
  };
}
