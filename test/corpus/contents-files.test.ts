import { describe, expect, it } from 'vitest';
import { readDocument } from '../../src/ingest/index.ts';
import type { ContentsEntry } from '../../src/model/book.ts';
import { corpusPath } from '../support/corpus.ts';

const ownContexts = (entries: ContentsEntry[]): number[] =>
  entries.flatMap(({ target, children }) => [
    ...(target?.kind === 'topic' && !target.file && 'context' in target.address
      ? [target.address.context]
      : []),
    ...ownContexts(children),
  ]);

describe('real contents files', () => {
  it.each([
    'watcom-win32/c_readme.hlp',
    'grammatik/WTGI61DE.HLP',
    'newton-uk/HELP.HLP',
    'reversi-zh-cn/REVERSI.HLP',
  ])('name topics by the hashes that the compiler gave %s', async (path) => {
    const [{ contents = [], contexts = {} }] = (await readDocument(corpusPath('winhelp', path)))
      .books;
    const hashes = ownContexts(contents);
    expect(hashes.length).toBeGreaterThan(3);
    expect(hashes.filter((hash) => !(hash in contexts))).toEqual([]);
  });
});
