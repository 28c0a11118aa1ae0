import { join } from 'node:path';

export const projectRoot = join(import.meta.dirname, '../..');

/** Real files are kept outside the repository. Only the tests under test/corpus read them. */
export const sharedPath = (...parts) => join(projectRoot, '../shared', ...parts);
export const corpusPath = (...parts) => sharedPath('corpus', ...parts);
