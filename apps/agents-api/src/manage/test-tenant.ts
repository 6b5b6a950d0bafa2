import { randomUUID } from 'node:crypto';
import { completeProject } from '@tandem/agents-core/testing';
import type { TestResponse, TestServer } from '../testing/index.ts';

export interface TestTenant {
  tenantId: string;
  /** A request to a path under the tenant's. */
  request: TestServer['request'];
  /** The full form of the project `shop`. */
  readShop(): Promise<TestResponse['body']>;
}

export const SHOP = '/projects/shop';
export const SUPPORT = `${SHOP}/agents/support`;

/** A tenant that no other test uses. */
export function emptyTenant(server: TestServer): TestTenant {
  const tenantId = randomUUID();
  const request: TestServer['request'] = (method, path, ...rest) =>
    server.request(method, `/manage/tenants/${tenantId}${path}`, ...rest);
  return { tenantId, request, readShop: async () => (await request('GET', '/project-full/shop')).body.data };
}

/** A new tenant that has the complete project. */
export async function shopTenant(server: TestServer): Promise<TestTenant> {
  const tenant = emptyTenant(server);
  await server.pushProject(completeProject(), tenant.tenantId);
  return tenant;
}
