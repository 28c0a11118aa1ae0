import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { linkBooks } from '../../src/link/index.ts';
import { book, topic, toTopic } from '../builders/model.ts';
import { editionOf, entry, inSequence, menu, page, pages, walkOf, words } from './support.ts';

const idsOf = (edition) => walkOf(edition).map(({ topic }) => topic.id);

describe('the reading order', () => {
  it('is the tree’s, where a browse sequence runs against it', () => {
    const contents = [entry('c', [entry('a')]), entry('b')];
    expect(idsOf(editionOf(inSequence(pages('a', 'b', 'c')), { contents }))).toEqual([...'cab']);
  });

  it('passes a topic that is listed twice once, in the branch of its trail', () => {
    const contents = [entry('a', [entry('c')]), entry('b', [entry('c')]), entry('d')];
    const edition = editionOf(pages(...'abcd'), { contents });
    expect(idsOf(edition)).toEqual([...'acbd']);
    expect(edition.pages.get('c').trail.map(({ label }) => label)).toEqual(['a', 'c']);
  });

  it('passes over an entry that sends the reader to another book', () => {
    const onOpen = toTopic('far', { file: 'other.hlp' });
    const topics = [page('a'), topic('away', undefined, [], { onOpen }), page('b')];
    const [edition] = linkBooks([
      book('lamp', topics, { contents: ['a', 'away', 'b'].map((id) => entry(id)) }),
      book('other', pages('far')),
    ]).site.editions;
    expect(idsOf(edition)).toEqual(['a', 'b']);
    expect(edition.contents[1].destination.path).toBe('en/other/far.html');
  });

  it('leaves a Next link in the text to the author’s sequence', () => {
    const contents = [...'acb'].map((id) => entry(id));
    const { site } = linkBooks([book('a', inSequence(pages(...'abc')), { contents })]);
    const [edition] = site.editions;
    const to = site.resolve({ kind: 'place', place: 'next' }, edition, edition.pages.get('a'));
    expect(to.title).toBe('b');
  });

  it('passes every page once and is undone by Previous, whatever the links and sequences', () => {
    const ids = words(12);
    const id = fc.constantFrom(...ids);
    const shape = fc.record({ to: fc.array(id, { maxLength: 4 }), previous: id, next: id });
    const shapes = fc.array(shape, { minLength: 12, maxLength: 12 });
    fc.assert(
      fc.property(shapes, fc.array(id), (all, listed) => {
        const topics = all.map(({ to, ...rest }, at) => ({ ...menu(ids[at], ...to), ...rest }));
        const walk = walkOf(editionOf(topics, { contents: listed.map((each) => entry(each)) }));
        expect(walk.map(({ title }) => title).sort()).toEqual(ids);
        expect(walk.every(({ previous }, at) => previous === walk[at - 1])).toBe(true);
      }),
      { numRuns: 40 },
    );
  });
});
