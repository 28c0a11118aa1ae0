import { describe, expect, it } from 'vitest';
import { ingest } from '../../src/ingest/index.ts';
import { bodyTextOf, Profile } from '../../src/transform/index.ts';
import { corpusPath } from '../support/corpus.ts';
import { comparable, inventoryOfModel, inventoryOfPage } from '../transform/inventory.ts';

describe('real help files', () => {
  it.each(['totalcmd-en', 'help-workshop', 'putty', 'win31', 'ime-ja'])(
    'keep every word, picture, anchor and target of %s',
    async (set) => {
      const { books } = await ingest([corpusPath('winhelp', set)]);
      expect(books).not.toEqual([]);
      for (const { topics } of books) {
        const body = bodyTextOf(topics);
        const profile = new Profile(topics.map(({ content }) => content));
        for (const { title, content } of topics) {
          const found = inventoryOfPage(content, { title, body, profile });
          expect(comparable(found, content)).toEqual(
            comparable(inventoryOfModel(content), content),
          );
        }
      }
    },
  );
});
