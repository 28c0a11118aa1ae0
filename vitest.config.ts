import { defineConfig } from 'vitest/config';

/** It mocks a module, so it cannot share the others' modules. */
const MOCKING = 'test/**/*.mocked.test.ts';

const shared = {
  setupFiles: 'test/support/after-file.ts',
  // Only a guard against hangs: whole builds and Chromium share the machine with other tests.
  testTimeout: 120_000,
  hookTimeout: 180_000,
};

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...shared,
          name: 'own',
          include: ['test/**/*.test.ts'],
          exclude: ['test/corpus/**', 'test/firefox/**', MOCKING],
          isolate: false,
        },
      },
      { test: { ...shared, name: 'own mocked', include: [MOCKING] } },
      { test: { ...shared, name: 'corpus', include: ['test/corpus/**/*.test.ts'] } },
      { test: { ...shared, name: 'firefox', include: ['test/firefox/**/*.test.ts'] } },
    ],
    globalSetup: 'test/support/chromium.ts',
    // Most tests wait for a browser or a build, so no core is kept free.
    maxWorkers: '100%',
  },
});
