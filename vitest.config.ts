import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** It mocks a module, so it cannot share the others' modules. */
const MOCKING = 'test/**/*.mocked.test.ts';

const shared = {
  // As in src/cli/tune-engine.ts: Node 20 would spend a third of the time on compiling.
  execArgv: process.versions.v8.startsWith('11.')
    ? ['--no-turbo-inlining', '--interrupt-budget=400000']
    : [],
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
    // Many tests wait for a browser or a process.
    maxWorkers: availableParallelism() + 1,
  },
});
