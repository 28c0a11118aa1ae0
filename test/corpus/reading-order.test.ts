import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ingest } from '../../src/ingest/index.ts';
import { linkBooks } from '../../src/link/index.ts';
import { isReadable } from '../../src/link/kinds.ts';
import { listedIn, walkOf } from '../link/support.ts';
import { corpusPath } from '../support/corpus.ts';

const setsIn = (group) =>
  readdirSync(corpusPath(group), { withFileTypes: true })
    .filter((each) => each.isDirectory())
    .map(({ name }) => `${group}/${name}`);
const paths = (pages) => pages.map((page) => page?.path);

it.each(['winhelp', 'variety', 'os2', 'quickhelp'].flatMap(setsIn))(
  '%s can be read through',
  async (set) => {
    const { editions } = linkBooks((await ingest([corpusPath(set)])).books).site;
    expect(editions).not.toEqual([]);
    for (const edition of editions) {
      const walk = walkOf(edition);
      expect(paths(walk)).toEqual(paths(listedIn(edition)));
      expect(paths(walk.map(({ previous }) => previous))).toEqual(
        paths(walk.map((_, at) => walk[at - 1])),
      );
      const unlisted = [...edition.pages.values()].filter(({ trail }) => trail.length === 0);
      expect(paths(unlisted.filter(isReadable))).toEqual([]);
    }
  },
);
