import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mappedPaths } from './tsconfig-paths.ts';

/** The specifiers that give the SDK. */
export const SDK_NAMES = new Set([
  'tandem-agents',
  '@tandem/agents-sdk',
  '@inkeep/agents-sdk',
  '@inkeep/agents-core',
  '@inkeep/agents-cli/config',
]);

const ENDINGS = ['.ts', '.mts', '.js', '.mjs', '.json', '/index.ts', '/index.js'];

export function isPathSpecifier(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier);
}

/** The files that an import may mean, best first, as TypeScript sees it. A package has none. */
export function candidateFiles(specifier: string, importer: string): string[] {
  if (specifier.startsWith('file:')) return [fileURLToPath(specifier)];
  const bases = isPathSpecifier(specifier)
    ? [resolve(dirname(importer), specifier)]
    : mappedPaths(specifier, importer);
  return bases.flatMap((base) => [
    base.replace(/\.(m?)js$/, '.$1ts'),
    base,
    ...ENDINGS.map((ending) => join(base + ending)),
  ]);
}

export function isInstalled(packageName: string, importer: string): boolean {
  const folders = createRequire(importer).resolve.paths(packageName) ?? [];
  // Node also looks in NODE_PATH and the home folder for `require`, but not for `import`.
  return folders.some(
    (folder) => importer.startsWith(dirname(folder)) && existsSync(join(folder, packageName)),
  );
}
