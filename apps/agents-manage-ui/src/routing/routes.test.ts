import { expect, it } from 'vitest';
import { hrefOf, matchRoute } from './routes.ts';

it.each([
  ['/', 'home'],
  ['/acme/projects/', 'projects'],
  ['/acme/projects/new', 'new-project'],
  ['/acme/projects/new/agents', 'agents'],
  ['/acme/projects/shop/hooks', 'hooks'],
  ['/acme/projects/shop/hooks/redact', 'hooks'],
  ['/acme/projects/shop/settings/more', undefined],
  ['/acme/projects/%E0%A4', undefined],
])('reads %s as %s', (path, name) => {
  expect(matchRoute(path).name).toBe(name);
});

it('carries any id through an address', () => {
  const params = { tenantId: 'acme', projectId: 'shop', id: 'a/b?c#é 100%' };
  expect(matchRoute(hrefOf('conversation', params))).toEqual({ name: 'conversation', ...params });
});
