import { describe, expect, it } from 'vitest';
import { link, paragraph, topic, toTopic } from '../builders/model.ts';
import { editionOf, entry, heading, menu, outline, page, pages, prose, words } from './support.ts';

const popsUp = (id, label, to) =>
  topic(id, id, [paragraph('Mind the ', link(label, toTopic(to, { popup: true })))]);

describe('a book’s start', () => {
  const rest = pages(...words(20));
  const startOf = (first, book = {}) =>
    editionOf([first, menu('Parts', 'aaa', 'bhu', 'cpp'), ...rest], { start: first.id, ...book })
      .start?.topic.id;
  const long = 'A wick draws the oil up from the font and feeds it to the flame. '.repeat(3);

  it.each([
    ['a menu', menu('s', 'aaa', 'bhu', 'cpp')],
    ['a menu of two', menu('s', 'aaa', 'bhu')],
    ['a title page that leads to a menu', prose('s', 'Parts')],
    ['a picture', topic('s', 'Cover', [paragraph({ type: 'picture', asset: 'a.png' })])],
  ])('may be %s', (_, first) => {
    expect(startOf(first)).toBe('s');
  });

  it.each([
    ['a stub', topic('s', 'Help', ['Wählen Sie ein Thema.'])],
    ['an empty topic', topic('s', undefined, [])],
    ['a popup', topic('s', undefined, [long])],
    [
      'just the first of many topics',
      topic('s', 'Wicks', [long, ...prose('', 'aaa').content.children]),
    ],
  ])('is never %s', (_, first) => {
    expect(startOf(first)).toBeUndefined();
  });

  it('is a text that the author chose, though it leads nowhere', () => {
    const edition = editionOf([...rest, topic('s', 'Welcome', [long])], { start: 's' });
    expect(edition.start.title).toBe('Welcome');
  });

  it('is the topic that a forwarder leads to', () => {
    expect(startOf(topic('s', undefined, [], { onOpen: toTopic('Parts') }))).toBe('Parts');
  });

  it('is the first topic where that is a menu and opens the contents', () => {
    const first = menu('s', 'aaa', 'bhu', 'cpp');
    expect(startOf(first, { start: undefined, contents: [entry('s')] })).toBe('s');
    expect(startOf(first, { start: undefined, contents: [entry('aaa')] })).toBeUndefined();
  });
});

describe('a topic with no title', () => {
  it('is named by its opening heading, and listed if it is a page', () => {
    const untitled = topic('x', undefined, [heading('Smoke'), 'Lower the wick.']);
    const edition = editionOf([prose('Faults', 'x'), untitled]);
    expect(outline(edition.contents)).toEqual([{ Faults: ['Smoke'] }]);
  });

  it('is named by the links to it, and keeps the URL of its first words', () => {
    const edition = editionOf([popsUp('Oil', 'font', 'x'), topic('x', undefined, ['The tank.'])]);
    expect(edition.pages.get('x')).toMatchObject({ title: 'font', path: 'en/a/the-tank.html' });
  });

  it('is named with its source where many links have the same words', () => {
    const topics = ['Wicks', 'Oil', 'Glass'].flatMap((id) => [
      topic(id, id, [paragraph('Here is an ', link('Example', toTopic(`${id}2`)))]),
      topic(`${id}2`, undefined, [`Do this with ${id}.`]),
    ]);
    expect(editionOf(topics).pages.get('Oil2').title).toBe('Oil: Example');
  });

  it('is never named by the book’s title', () => {
    const topics = ['Turns it up.', 'Turns it down.'].map((text, at) =>
      topic(`${at}`, undefined, [heading('The a'), text]),
    );
    const titles = [...editionOf(topics).pages.values()].map(({ title }) => title);
    expect(titles).toEqual(['Turns it up.', 'Turns it down.']);
  });

  it('does not take a popup’s only line for a heading', () => {
    const edition = editionOf([topic('x', undefined, ['ปิดหน้าต่างนี้']), topic('y')]);
    expect(edition.pages.get('x')).toMatchObject({ kind: 'popup', isNamed: false });
  });
});

describe('popups', () => {
  it('go to the glossary and not the tree: terms by the alphabet, then the rest', () => {
    const edition = editionOf([
      topic('r', undefined, ['Saves the file.']),
      popsUp('Oil', 'wick', 'w'),
      popsUp('Care', 'font', 'f'),
      topic('w', undefined, ['A cord.']),
      topic('f', 'Font', ['The tank.']),
    ]);
    expect(outline(edition.contents)).toEqual(['Oil', 'Care']);
    expect(edition.glossary.map(({ title }) => title)).toEqual(['Font', 'wick', 'Saves the file.']);
  });
});

describe('a topic with only an entry macro', () => {
  const opens = (id, onOpen) => topic(id, id, [], { onOpen });

  it('stays out of the tree', () => {
    const program = { kind: 'inert', reason: 'program', detail: 'lamp.exe' };
    const edition = editionOf([opens('f', toTopic('Oil')), opens('l', program), page('Oil')]);
    expect(outline(edition.contents)).toEqual(['Oil']);
    expect(edition.pages.get('f').forwardsTo.path).toBe('en/a/oil.html');
    expect(edition.pages.get('l').kind).toBe('launcher');
  });

  it('does not forward in a ring, or off the site', () => {
    const web = { kind: 'web', url: 'https://example.org/' };
    const edition = editionOf([
      opens('a', toTopic('b')),
      opens('b', toTopic('a')),
      opens('w', web),
    ]);
    expect([...edition.pages.values()].filter(({ forwardsTo }) => forwardsTo)).toEqual([]);
  });

  it('is an ordinary page once it has a text', () => {
    const text = ['Fill the font.', 'Wait an hour.'];
    const edition = editionOf([
      topic('a', 'Filling', text, { onOpen: toTopic('Oil') }),
      page('Oil'),
    ]);
    expect(edition.pages.get('a').kind).toBe('topic');
  });
});
