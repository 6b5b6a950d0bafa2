import { defineConfig } from 'vitest/config';

const timeouts = { testTimeout: 60_000, hookTimeout: 60_000 };

export default defineConfig({
  test: {
    globalSetup: ['packages/agents-core/src/testing/global-setup.ts'],
    // One more than the cores of a small machine, as many tests wait on a timer or another process.
    maxWorkers: 3,
    projects: [
      // These keep no state in modules, so a worker loads the server once for all its files.
      {
        extends: false,
        test: { ...timeouts, name: 'apps', include: ['apps/*/src/**/*.test.ts'], isolate: false },
      },
      {
        extends: false,
        test: {
          ...timeouts,
          name: 'packages',
          include: ['packages/*/src/**/*.test.ts', '{scripts,templates}/**/*.test.ts'],
        },
      },
    ],
  },
});
