import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { limitVariable, readLimits } from '@tandem/agents-core';
import { afterAll, expect, it } from 'vitest';
import { selectExposed } from './exposed-env.ts';
import { createLogger } from './logger.ts';
import { loadSettings, SETTING_VARIABLES } from './settings.ts';

const HOME = mkdtempSync(join(tmpdir(), 'tandem-settings-'));
afterAll(() => rmSync(HOME, { recursive: true }));
const load = (env = {}) => loadSettings({ HOME, ...env });

it('defaults to loopback and the embedded database, and takes a blank for unset', () => {
  expect(load({ PORT: '', DATABASE_URL: ' \r' })).toMatchObject({
    port: 3002,
    host: '127.0.0.1',
    storeUrls: undefined,
    dataDirectory: join(HOME, '.inkeep/data'),
  });
});

it('makes private secrets on the first start, and keeps them', () => {
  const { dataDirectory, ownerToken, encryptionKey } = load();
  expect(load()).toMatchObject({ ownerToken, encryptionKey });
  expect(ownerToken).not.toBe(encryptionKey);
  const modes = ['.', 'owner-token', 'encryption-key'].map(
    (name) => statSync(join(dataDirectory, name)).mode & 0o777,
  );
  expect(modes).toEqual([0o700, 0o600, 0o600]);
});

it('reads an owner token that an editor saved, and refuses an empty one', () => {
  const env = { INKEEP_DATA_DIR: '~/edited' };
  const path = join(load(env).dataDirectory, 'owner-token');
  for (const encoding of ['utf8', 'utf16le']) {
    writeFileSync(path, '\ufeffmy-own-token\r\n', encoding);
    expect(load(env).ownerToken).toBe('my-own-token');
  }
  writeFileSync(path, '\n');
  expect(() => load(env)).toThrow('owner-token must hold one word');
});

it('lets a store have its own URL', () => {
  const { storeUrls } = load({ DATABASE_URL: 'both', INKEEP_AGENTS_RUN_DATABASE_URL: 'run' });
  expect(storeUrls).toEqual({ manageUrl: 'both', runtimeUrl: 'run' });
});

it.each([
  [{ PORT: '70000' }, 'PORT must be a whole number'],
  [{ PORT: 'http' }, 'PORT must be a whole number'],
  [{ LOG_LEVEL: 'loud' }, 'LOG_LEVEL must be one of'],
  [{ INKEEP_ENCRYPTION_KEY: 'short' }, 'INKEEP_ENCRYPTION_KEY must be at least 32'],
  [{ INKEEP_AGENTS_RUN_DATABASE_URL: 'run' }, 'Set INKEEP_AGENTS_MANAGE_DATABASE_URL or DATABASE_URL'],
  [{ INKEEP_DATA_DIR: import.meta.filename }, 'Cannot use the data directory'],
])('refuses %j', (env, reason) => {
  expect(() => load(env)).toThrow(reason);
});

it('exposes variables by name and glob, and never the settings of the server', () => {
  const env = { CRM_KEY: '1', CRM_URL: '2', MY_CRM_KEY: '3', REGION: '4', DATABASE_URL: '5' };
  const exposedBy = (INKEEP_EXPOSED_ENV) =>
    Object.keys(selectExposed(env, load({ INKEEP_EXPOSED_ENV }).exposedVariables));
  expect(exposedBy(undefined)).toEqual([]);
  expect(exposedBy('CRM_*, REGION,(,MY.CRM.KEY')).toEqual(['CRM_KEY', 'CRM_URL', 'REGION']);
  expect(exposedBy('*')).toEqual(['CRM_KEY', 'CRM_URL', 'MY_CRM_KEY', 'REGION']);
});

it('logs no secret, whether in a message or hung on an error', () => {
  const settings = load({ INKEEP_AGENTS_RUN_API_BYPASS_SECRET: 'a "quoted" hunter2' });
  const lines = [];
  const logger = createLogger(settings, { write: (line) => lines.push(JSON.parse(line)) });
  const cause = Object.assign(new Error('Refused'), { headers: { authorization: 'hunter2' } });
  logger.error(
    { err: new Error('postgres://me:hunter2@db/app', { cause }), key: 'sk_abcdefghijkl.hunter2' },
    `${settings.ownerToken} ${settings.runBypassSecret}`,
  );
  expect(lines).toMatchObject([{ msg: '[secret] [secret]', err: { cause: { message: 'Refused' } } }]);
  expect(JSON.stringify(lines)).not.toContain('hunter2');
});

it('has every setting, and every limit with its default, in the manual', () => {
  const manual = readFileSync(new URL('../../../../docs/server.md', import.meta.url), 'utf8');
  const rows = [...manual.matchAll(/^\| `([A-Z_]+)` +\| (.+?) +\|/gm)].map(([, name, value]) => [
    name,
    value,
  ]);
  expect(Object.fromEntries(rows)).toEqual({
    ...Object.fromEntries(SETTING_VARIABLES.map((name) => [name, expect.any(String)])),
    ...Object.fromEntries(
      Object.entries(readLimits({})).map(([name, value]) => [limitVariable(name), `${value}`]),
    ),
  });
});
