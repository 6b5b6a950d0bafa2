import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { defineConfig, type UserConfig } from 'tsdown';
import { removeStaleFiles } from './scripts/remove-stale-files.ts';
import { BUNDLED_PACKAGES } from './scripts/workspace/dependencies.ts';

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
      removeStaleFiles('dist', { except: 'builder' });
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
