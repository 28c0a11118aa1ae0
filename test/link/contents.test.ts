import { describe, expect, it } from 'vitest';
import { topic, toTopic } from '../builders/model.ts';
import { editionOf, entry, levelsOf, outline, page, pages, prose, words } from './support.ts';

describe('an author’s contents', () => {
  it('are kept, and followed by the topics that nothing leads to', () => {
    const edition = editionOf([...pages('z', 'a', 'b', 'c'), topic('popup')], {
      contents: [entry('b', [entry('c')])],
    });
    expect(outline(edition.contents)).toEqual([{ b: ['c'] }, { '(others)': ['z', 'a'] }]);
    expect(edition.pages.get('c').trail.map(({ label }) => label)).toEqual(['b', 'c']);
    expect(edition.pages.get('b').next.title).toBe('c');
  });

  it('take an omitted topic under the listed page that leads to it', () => {
    const topics = [prose('Wicks', 'Trimming'), page('Oil'), prose('Trimming', 'Scissors')];
    const { contents } = editionOf([...topics, page('Scissors'), page('Glass')], {
      contents: [entry('Oil'), entry('Wicks'), entry('Glass')],
    });
    expect(outline(contents)).toEqual(['Oil', { Wicks: ['Trimming', 'Scissors'] }, 'Glass']);
  });

  it('make one entry of a heading and a first entry that repeats it', () => {
    const { contents } = editionOf(pages('a', 'b'), {
      contents: [{ label: 'a', children: [entry('a'), entry('b')] }],
    });
    expect(outline(contents)).toEqual([{ a: ['b'] }]);
    expect(contents[0].destination.path).toBe('en/a/a.html');
  });

  it('lead past a forwarder, and give its place to the page that it forwards to', () => {
    const forwarder = topic('old', undefined, [], { onOpen: toTopic('Oil') });
    const edition = editionOf([forwarder, page('Oil')], {
      contents: [{ ...entry('old'), label: 'Fuel' }],
    });
    expect(edition.contents).toMatchObject([{ destination: { path: 'en/a/oil.html' } }]);
    expect(edition.pages.get('Oil').trail).toMatchObject([{ label: 'Fuel' }]);
  });

  it.each([
    [90, 1],
    [300, 6],
  ])('show a level of %i entries as %i lists, in the same order', (count, lists) => {
    const ids = words(count);
    const { contents } = editionOf(pages(...ids), { contents: ids.map((id) => entry(id)) });
    const levels = levelsOf(contents).filter(([{ destination }]) => destination);
    expect(levels).toHaveLength(lists);
    expect(levels.flat().map(({ label }) => label)).toEqual(ids);
  });
});
