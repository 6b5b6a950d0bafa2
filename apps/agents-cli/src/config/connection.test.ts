import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Folder } from '../testing/cli.ts';
import { mergeSources, normaliseUrl } from './connection.ts';
import { findOwnerToken } from './owner-token.ts';

const file = { tenantId: 'file', apiUrl: 'file.example', apiKey: 'file-key' };

it('lets the environment beat the file only when it holds a key, and flags beat both', () => {
  expect(mergeSources({}, file, { INKEEP_TENANT_ID: 'env' })).toEqual(file);
  expect(mergeSources({}, {}, { INKEEP_TENANT_ID: 'env' }).tenantId).toBe('env');

  const ci = { INKEEP_TENANT_ID: 'env', INKEEP_API_KEY: 'env-key\r' };
  expect(mergeSources({}, file, ci)).toEqual({ tenantId: 'env', apiUrl: 'file.example', apiKey: 'env-key' });
  expect(mergeSources({ tenantId: 'flag', agentsApiUrl: 'flag.example' }, file, ci)).toMatchObject({
    tenantId: 'flag',
    apiUrl: 'flag.example',
  });
});

it('completes a URL, and refuses what is not one', () => {
  expect(normaliseUrl('localhost:3002/')).toBe('http://localhost:3002');
  expect(normaliseUrl('https://agents.example/api/')).toBe('https://agents.example/api');
  expect(() => normaliseUrl('ftp://agents.example')).toThrow("not a server's URL");
  expect(() => normaliseUrl('https://me:secret@agents.example')).toThrow(/^(?!.*secret).*holds a login/);
});

it.each([
  ['http://127.0.0.1:4000', 'token'],
  ['http://localhost:4000', 'token'],
  ['http://localhost:4001', undefined],
  ['https://localhost:4000', undefined],
  ['http://localhost.example:4000', undefined],
  ['http://agents.example:4000', undefined],
])('offers the owner token only to the server that wrote it: %s', (url, token) => {
  const folder = new Folder({
    'data/server.json': '{"url":"http://127.0.0.1:4000"}',
    'data/owner-token': 'token\n',
  });
  expect(findOwnerToken(url, { INKEEP_DATA_DIR: join(folder.path, 'data') })).toBe(token);
});
