import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { type FunctionToolConfig, functionTool } from '../index.ts';
import { setProjectLocation } from '../loader-support.ts';
import { folderWith, shop, warningsOf } from '../testing/helpers.ts';
import { findImportedPackages } from './imported-packages.ts';

const projectWith = (config: Omit<FunctionToolConfig, 'name'>) =>
  shop({ canUse: [functionTool({ name: 'f', ...config })] });
const define = async (config: Omit<FunctionToolConfig, 'name'>) =>
  (await projectWith(config).getFullDefinition()).functions?.f;

it.each([
  'execute: async ({ a }) => a + 1',
  'execute: x => Number(x.a + 1)',
  'execute: async function named({ a }) { return a + 1 }',
  'execute: function({ a }) { return a + 1 }',
  'execute({ a }) { return a + 1 }',
  'async execute ({ a }) { return a + 1 }',
  'async "execute"({ a }) { return a + 1 }',
  '["execute"]({ a }) { return a + 1 }',
])('sends %s as an expression that works', async (property) => {
  const { execute } = runInNewContext(`({ ${property} })`);
  const defined = await define({ execute });
  expect(await runInNewContext(`(${defined?.executeCode})({ a: 1 })`)).toBe(2);
});

it('refuses a function that has no text', async () => {
  await expect(define({ execute: Math.abs })).rejects.toThrow(
    'functions.f.execute: A bound or built-in function',
  );
});

it.each([
  [
    "require('lodash/fp'); await import(\"@scope/kit/sub\"); require(`ms`); require('ms')",
    ['@scope/kit', 'lodash', 'ms'],
  ],
  [
    "require('fs'); require('fs/promises'); import('node:test'); require('./a'); import('https://a.example/b')",
    [],
  ],
  ["// require('a')\n/* import('b') */ \"require('c')\"; other.require('d'); require(name)", []],
  ["/['\"`]/.test(x); const url = 'https://a'; require /* why */ (\n'ms'\n)", ['ms']],
  [
    "import('data', { with: {} }); require('dayjs/locale/' + name); require('plugin-' + name)",
    ['data', 'dayjs'],
  ],
])('finds the packages in %s', (source, packages) => {
  expect(findImportedPackages(source)).toEqual(packages);
});

describe('the version of a scanned package', () => {
  const execute = "() => require('@scope/kit')";
  const manifest = (range: string) => ({
    'app/package.json': `\uFEFF{"dependencies":{"@scope/kit":"${range}"}}`,
  });
  const installed = { ...manifest('^1.0.0'), 'node_modules/@scope/kit/package.json': '{"version":"1.1.0"}' };
  const pnpm = (importer: string, version: string) =>
    `  ${importer}:\n    dependencies:\n      '@scope/kit':\n        specifier: ^1.0.0\n        version: ${version}\n`;
  const npm = {
    'node_modules/@scope/kit': { version: '9.0.0' },
    'app/node_modules/@scope/kit': { version: '1.3.0' },
  };
  const locate = (files: Record<string, string>) =>
    setProjectLocation({ projectDirectory: join(folderWith(files), 'app/projects/shop') });

  it.each([
    [
      '1.2.0',
      {
        ...installed,
        'pnpm-lock.yaml': `importers:\n${pnpm('.', '9.0.0')}${pnpm('app', '1.2.0(ms@2.0.0)')}packages:\n  x: {}\n`,
      },
    ],
    ['1.3.0', { ...installed, 'package-lock.json': JSON.stringify({ packages: npm }) }],
    [
      '1.4.0',
      {
        ...installed,
        'yarn.lock':
          '"@scope/kit@^9":\r\n  version "9.0.0"\r\n\r\n"@scope/kit@1", "@scope/kit@^1.0.0":\r\n  version "1.4.0"\r\n',
      },
    ],
    [
      '1.5.0',
      {
        ...installed,
        'yarn.lock': '__metadata:\n  version: 8\n\n"@scope/kit@npm:^1.0.0":\n  version: 1.5.0\n',
      },
    ],
    ['1.1.0', installed],
    ['^1.0.0', manifest('^1.0.0')],
  ])('comes from the most exact source: %s', async (version, files) => {
    locate(files);
    expect((await define({ execute }))?.dependencies).toEqual({ '@scope/kit': version });
  });

  it('is the latest, with a warning, if nothing names one', async () => {
    locate({});
    expect((await define({ execute }))?.dependencies).toEqual({ '@scope/kit': 'latest' });
    expect(await warningsOf(projectWith({ execute }))).toEqual([expect.stringContaining('No version')]);
  });

  it('is not taken from the registry for a local package', async () => {
    locate(manifest('workspace:*'));
    await expect(define({ execute })).rejects.toThrow('installs from the registry only');
  });

  it('is not looked for when dependencies are given', async () => {
    locate(installed);
    expect((await define({ execute, dependencies: {} }))?.dependencies).toEqual({});
  });

  it('names a lockfile that cannot be read', async () => {
    locate({ 'package-lock.json': '<<<<<<< HEAD' });
    await expect(define({ execute })).rejects.toThrow(
      /Cannot read package versions from .*package-lock.json/,
    );
  });
});
