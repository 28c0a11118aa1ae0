import { describe, expect, it } from 'vitest';
import { runProgram } from '../support/cli.ts';
import { projectRoot, sharedPath } from '../support/corpus.ts';

describe('real files', () => {
  it.each(['winhelp', 'quickhelp', 'os2', 'panoti', 'drawfile'])(
    'of the family %s arrive whole',
    async (family) => {
      const args = [sharedPath('tools/sitecheck.py'), '-v', `${family}/*`];
      const { status, stdout } = await runProgram('python3', args, projectRoot);
      expect(stdout).toMatch(/^(\d+) of \1 sets arrive whole\n$/);
      expect(status).toBe(0);
    },
    480_000,
  );
});
