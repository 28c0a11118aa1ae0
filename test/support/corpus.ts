import { existsSync } from 'node:fs';
import { join } from 'node:path';

export const projectRoot = join(import.meta.dirname, '../..');
export const sharedPath = (...parts) => join(projectRoot, '../shared', ...parts);
export const corpusPath = (...parts) => sharedPath('corpus', ...parts);

/** Real files are kept outside the repository. Use with `describe.skipIf(!hasCorpus)`. */
export const hasCorpus = existsSync(corpusPath());
