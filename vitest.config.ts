import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'own', include: ['test/**/*.test.ts'], exclude: ['test/corpus/**'] },
      },
      { extends: true, test: { name: 'corpus', include: ['test/corpus/**/*.test.ts'] } },
    ],
    // Most tests wait for a browser or a build, so no core is kept free.
    maxWorkers: '100%',
    // Only a guard against hangs: whole builds and Chromium share the machine with other tests.
    testTimeout: 120_000,
    hookTimeout: 180_000,
  },
});
