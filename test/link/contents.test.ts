import { describe, expect, it } from 'vitest';
import { linkBooks } from '../../src/link/index.ts';
import { book, link, paragraph, topic, toTopic } from '../builders/model.ts';

const editionOf = (topics, rest) => linkBooks([book('a', topics, rest)]).site.editions[0];

const outline = (entries) =>
  entries.map(({ label, leftovers, children }) => {
    const name = leftovers ? '(others)' : label;
    return children.length > 0 ? { [name]: outline(children) } : name;
  });

const menu = (id, ...ids) =>
  topic(
    id,
    id,
    ids.map((to) => paragraph(link(to, toTopic(to)))),
  );
const entry = (id, children = []) => ({ label: id, target: toTopic(id), children });

describe('contents', () => {
  it('keep the author’s tree, and add the titled topics that it leaves out', () => {
    const edition = editionOf([menu('z'), menu('a'), menu('b'), menu('c'), topic('popup')], {
      contents: [entry('b', [entry('c')])],
    });
    expect(outline(edition.contents)).toEqual([{ b: ['c'] }, { '(others)': ['z', 'a'] }]);
    expect(edition.pages.get('c').trail.map(({ label }) => label)).toEqual(['b', 'c']);
    expect(edition.pages.get('b').next.title).toBe('c');
  });

  it('make one entry of a heading and a first entry that repeats it', () => {
    const { contents } = editionOf([menu('a'), menu('b')], {
      contents: [{ label: 'a', children: [entry('a'), entry('b')] }],
    });
    expect(outline(contents)).toEqual([{ a: ['b'] }]);
    expect(contents[0].destination.path).toBe('en/a/a.html');
  });

  it('are made from menus where there is no tree', () => {
    const prose = topic('c', 'c', [paragraph('For the rest, see ', link('e', toTopic('e')))]);
    const topics = [
      menu('start', 'a', 'b'),
      menu('a', 'c', 'b', 'start'),
      menu('b'),
      prose,
      menu('e'),
    ];
    expect(outline(editionOf(topics, { start: 'start' }).contents)).toEqual([
      'start',
      { a: ['c', 'e'] },
      'b',
    ]);
  });

  it('follow browse sequences', () => {
    const topics = [
      menu('start', 'a'),
      { ...menu('a'), next: 'b' },
      { ...menu('b'), previous: 'a' },
      { ...menu('x'), next: 'y' },
      { ...menu('y'), previous: 'x', next: 'y' },
    ];
    const { contents } = editionOf(topics, { start: 'start' });
    expect(outline(contents)).toEqual(['start', 'a', 'b', { '(others)': ['x', 'y'] }]);
  });

  it('leave popups to the glossary', () => {
    const edition = editionOf([
      topic('1', undefined, ['Saves the file.']),
      topic('2', undefined, ['Opens it.']),
    ]);
    expect(edition.contents).toEqual([]);
    expect(edition.glossary.map(({ title }) => title)).toEqual(['Saves the file.', 'Opens it.']);
    expect(edition.pages.get('1').path).toBe('en/a/saves-the-file.html');
  });
});
