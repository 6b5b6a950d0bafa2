import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { defineConfig, type UserConfig } from 'tsdown';
import { BUNDLED_PACKAGES } from './scripts/workspace/dependencies.ts';

/** A process that started on the previous build may still import that build's chunks. */
const STALE_AFTER_MS = 10 * 60_000;

const shared = {
  platform: 'node',
  target: 'node20.19',
  fixedExtension: false,
  clean: false,
  dts: false,
  report: false,
  // The root's dependencies stay external, and bundling an unlisted third-party package is an error.
  deps: { onlyBundle: BUNDLED_PACKAGES },
} satisfies UserConfig;

function copyAssets(): void {
  cpSync('packages/agents-core/src/db/migrations', 'dist/migrations', { recursive: true });
  rmSync('dist/templates', { recursive: true, force: true });
  cpSync('templates', 'dist/templates', { recursive: true });
  // Without an environment, so that nothing of the machine that builds ends up in a definition.
  execFileSync(process.execPath, ['dist/describe-templates.js'], { env: {}, stdio: 'inherit' });
}

/** Stands in for emptying the folder first, which would break whatever is running from it. */
function removeStaleFiles(): void {
  for (const name of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
    // The builder has a build of its own.
    if (name.startsWith(`builder${sep}`)) continue;
    const path = join('dist', name);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isFile() && Date.now() - stats.mtimeMs > STALE_AFTER_MS) rmSync(path);
  }
}

export default defineConfig([
  {
    ...shared,
    // Built together, so that the CLI and the projects that it loads share one copy of the SDK.
    entry: {
      inkeep: 'apps/agents-cli/src/inkeep.ts',
      'describe-templates': 'apps/agents-cli/src/add/describe-templates.ts',
      'module-hooks': 'apps/agents-cli/src/loader/module-hooks.ts',
      'project-thread': 'apps/agents-cli/src/loader/project-thread.ts',
      sdk: 'packages/agents-sdk/src/index.ts',
    },
    onSuccess: () => {
      copyAssets();
      removeStaleFiles();
    },
  },
  {
    ...shared,
    entry: { sdk: 'packages/agents-sdk/src/index.ts' },
    tsconfig: 'tsconfig.sdk.json',
    dts: { dtsOnly: true },
    suppressWarnings: 'TypeScript Go is experimental',
  },
  // The sandbox may read no file but its own script, so this shares no chunk.
  { ...shared, entry: { worker: 'packages/agents-runtime/src/sandbox/worker.ts' } },
]);
