import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Folder } from '../testing/cli.ts';
import { configSource, SAVED_FORMS } from '../testing/projects.ts';
import { editConfig } from './edit-config.ts';

it('reads the nearest config, in any of its forms', async () => {
  const folder = new Folder({
    'inkeep.config.ts': configSource({ tenantId: 'outer', agentsApi: { url: 'http://outer.example' } }),
    'a/b/.keep': '',
    'a/.inkeeprc.js': "export const config = { tenantId: 'inner', agentsApiUrl: 'http://inner.example' };",
    'common.js': "module.exports = { tenantId: 'common' };",
  });
  const print = async (...args) => (await folder.run(['config', ...args], { cwd: 'a/b' })).stdout;
  expect(await print('list')).toBe('tenantId: inner\napiUrl: http://inner.example\n');
  expect(await print('get', 'apiUrl', '--config-file-path', '../../inkeep.config.ts')).toBe(
    'http://outer.example\n',
  );
  expect(await print('get', 'tenantId', '--config', '../../common.js')).toBe('common\n');
});

it('names a wrong value, and suggests the key that was meant', async () => {
  const folder = new Folder({ 'inkeep.config.ts': configSource({ tenantId: 7, agentApi: {} }) });
  const { status, stderr } = await folder.run(['config', 'list']);
  expect(status).toBe(1);
  expect(stderr).toMatch(/Did you mean "agentsApi"\?.*inkeep\.config\.ts is not valid:\n- tenantId: /s);
});

it.each(Object.entries(SAVED_FORMS))(
  'sets a value in a file with %s, which keeps its form',
  async (_form, save) => {
    const text = (line) => `// Réglages\nexport default {\n\ttenantId: "acme", // Ours\n${line}};\n`;
    const folder = new Folder({ 'inkeep.config.ts': save(text('')) });
    expect(await folder.run(['config', 'set', 'apiUrl', 'localhost:4000'])).toMatchObject({ status: 0 });
    expect(readFileSync(join(folder.path, 'inkeep.config.ts'))).toEqual(
      save(text('\tagentsApi: { url: "http://localhost:4000" },\n')),
    );
  },
);

it.each([
  [
    'tenantId',
    "// tenantId: 'a'\nexport default f({ tenantId: 'a' })",
    "// tenantId: 'a'\nexport default f({ tenantId: 'it\\'s $&' })",
  ],
  [
    'apiUrl',
    "export const config = { agentsApiUrl: 'a' }",
    "export const config = { agentsApiUrl: 'it\\'s $&' }",
  ],
  [
    'apiUrl',
    'const c = { agentsApi: { apiKey } }; export default c',
    "const c = { agentsApi: { apiKey, url: 'it\\'s $&' } }; export default c",
  ],
  ['tenantId', 'export default {} satisfies C', "export default { tenantId: 'it\\'s $&' } satisfies C"],
])('sets %s in: %s', (key, before, after) => {
  expect(editConfig('c.ts', before, key, "it's $&")).toBe(after);
});

it('does not replace code with a value', () => {
  const source = 'export default {\n  tenantId: process.env.TENANT,\n}';
  expect(() => editConfig('c.ts', source, 'tenantId', 'a')).toThrow('c.ts:2: tenantId is computed by code');
});
