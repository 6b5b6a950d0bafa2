import { defineConfig } from 'vitest/config';

// One worker more than a small machine has cores, as many tests wait on a timer or another process.
const shared = { testTimeout: 180_000, hookTimeout: 180_000, maxWorkers: 3 };

export default defineConfig({
  test: {
    globalSetup: ['packages/agents-core/src/testing/global-setup.ts'],
    projects: [
      // These keep no state in modules, so a worker loads the server once for all its files.
      {
        extends: false,
        test: { ...shared, name: 'apps', include: ['apps/*/src/**/*.test.ts'], isolate: false },
      },
      {
        extends: false,
        test: {
          ...shared,
          name: 'packages',
          include: ['packages/*/src/**/*.test.ts', '{scripts,templates}/**/*.test.ts'],
        },
      },
    ],
  },
});
