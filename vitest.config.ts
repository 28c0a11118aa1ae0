import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** It mocks a module, so it cannot share the others' modules. */
const MOCKING = 'test/**/*.mocked.test.ts';

/** Vitest starts with the largest files, which would leave these to one core at the end. */
const SLOW = /damage|package|browser|cli\/|publish\//;

class SlowFirst extends BaseSequencer {
  async sort(files) {
    const isSlow = ({ moduleId, project }) => SLOW.test(moduleId.slice(project.config.root.length));
    return (await super.sort(files)).toSorted(
      (a, b) => a.project.name.localeCompare(b.project.name) || isSlow(b) - isSlow(a),
    );
  }
}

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
    sequence: { sequencer: SlowFirst },
    globalSetup: 'test/support/chromium.ts',
    // Vitest would leave a core idle. More workers only load and compile the source more often.
    maxWorkers: availableParallelism(),
  },
});
