import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Most tests wait for a browser or a build, so no core is kept free.
    maxWorkers: '100%',
    // Only a guard against hangs: whole builds and Chromium share the machine with other tests.
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
});
