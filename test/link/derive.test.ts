import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { link, paragraph, topic, toTopic } from '../builders/model.ts';
import { keywordIndex } from '../site/pages/books.ts';
import {
  editionOf,
  heading,
  inSequence,
  item,
  levelsOf,
  menu,
  outline,
  page,
  pages,
  prose,
  treeOf,
  words,
} from './support.ts';

const CHAPTERS = [
  menu('Wicks', 'Cutting', 'Trimming', 'Drying'),
  ...pages('Cutting', 'Trimming', 'Drying'),
  menu('Oil', 'Buying', 'Filling', 'Storing'),
  ...pages('Buying', 'Filling', 'Storing'),
];
const WICKS = { Wicks: ['Cutting', 'Trimming', 'Drying'] };
const OIL = { Oil: ['Buying', 'Filling', 'Storing'] };

describe('contents worked out from menus', () => {
  it('nest as the menus do', () => {
    expect(treeOf([menu('Start', 'Wicks', 'Oil'), ...CHAPTERS])).toEqual([WICKS, OIL]);
  });

  it('make groups of a menu’s headings', () => {
    const start = menu('Start', heading('Care', 16), 'a', 'b', heading('Faults', 16), 'c', 'd');
    expect(treeOf([start, ...pages('a', 'b', 'c', 'd')])).toEqual([
      { Care: ['a', 'b'] },
      { Faults: ['c', 'd'] },
    ]);
  });

  it('put an indented item under the one above it', () => {
    const start = menu('Start', 'a', item('b', 20), item('c', 40), item('d', 20), 'e');
    expect(treeOf([start, ...pages('a', 'b', 'c', 'd', 'e')])).toEqual([
      { a: [{ b: ['c'] }, 'd'] },
      'e',
    ]);
  });

  it('do not let a page of shortcuts take the chapters’ pages', () => {
    const shortcuts = menu('Shortcuts', 'Storing', 'Cutting', 'Filling');
    expect(treeOf([menu('Start', 'Shortcuts', 'Wicks', 'Oil'), shortcuts, ...CHAPTERS])).toEqual([
      'Shortcuts',
      WICKS,
      OIL,
    ]);
  });

  it('prefer the chapters to an alphabetical list of everything', () => {
    const ids = words(40);
    const [even, odd] = [0, 1].map((rest) => ids.filter((_, at) => at % 2 === rest));
    const topics = [
      menu('Even', ...even),
      ...pages(...even),
      menu('Odd', ...odd),
      ...pages(...odd),
    ];
    expect(treeOf([menu('Start', 'All', 'Even', 'Odd'), menu('All', ...ids), ...topics])).toEqual([
      'All',
      { Even: even },
      { Odd: odd },
    ]);
  });

  it('take a sentence’s link for less than a menu’s', () => {
    const topics = [menu('Start', 'Preface', 'Wicks', 'Oil'), prose('Preface', 'Filling')];
    expect(treeOf([...topics, ...CHAPTERS])).toEqual(['Preface', WICKS, OIL]);
  });
});

describe('contents worked out from other evidence', () => {
  const start = menu('Start', 'Wicks', 'Oil', 'Glass');
  const chapters = pages('Wicks', 'Oil', 'Glass');

  it('follow Up buttons', () => {
    const under = (parent, id) =>
      page(id, { buttons: [{ id: 'btn_up', label: 'Up', target: toTopic(parent) }] });
    const topics = [under('Oil', 'a'), under('Wicks', 'b'), under('Oil', 'c')];
    expect(treeOf([start, ...chapters, ...topics])).toEqual([
      { Wicks: ['b'] },
      { Oil: ['a', 'c'] },
      'Glass',
    ]);
  });

  it('follow an Overview link in the banner', () => {
    const under = (parent, id) =>
      topic(id, id, [
        { type: 'banner', children: [heading(id), paragraph(link('Overview', toTopic(parent)))] },
        'Some words.',
      ]);
    const topics = [under('Oil', 'a'), under('Glass', 'b'), under('Oil', 'c'), under('Glass', 'd')];
    expect(treeOf([start, ...chapters, ...topics])).toEqual([
      'Wicks',
      { Oil: ['a', 'c'] },
      { Glass: ['b', 'd'] },
    ]);
  });

  it('follow numbered titles', () => {
    const topics = pages('1 Wicks', '1.1 Cutting', '1.1.1 Tools', '1.2 Drying', '2 Oil');
    expect(outline(editionOf(topics).contents)).toEqual([
      { '1 Wicks': [{ '1.1 Cutting': ['1.1.1 Tools'] }, '1.2 Drying'] },
      '2 Oil',
    ]);
  });

  it('put a topic under the one that it is named after', () => {
    const topics = pages('Colour, Glass', 'Smell (Oil)', 'Wicks: Width');
    expect(treeOf([start, ...chapters, ...topics])).toEqual([
      { Wicks: ['Wicks: Width'] },
      { Oil: ['Smell (Oil)'] },
      { Glass: ['Colour, Glass'] },
    ]);
  });

  it('give a page between two siblings in a sequence the same parent', () => {
    const topics = [menu('Care', 'a', 'c', 'd'), ...inSequence(pages('a', 'b', 'c', 'd'))];
    expect(treeOf([menu('Start', 'Care'), ...topics])).toEqual([{ Care: ['a', 'b', 'c', 'd'] }]);
  });

  it('do not let a sequence carry a long run of other pages under its last listed page', () => {
    const errors = words(12).map((word) => `Cannot ${word}`);
    const topics = [menu('Keys', 'Editing keys', 'Window keys'), page('Oil')];
    const sequence = inSequence(pages('Editing keys', 'Window keys', ...errors));
    expect(treeOf([menu('Start', 'Keys', 'Oil'), ...topics, ...sequence])).toEqual([
      { Keys: ['Editing keys', 'Window keys'] },
      'Oil',
      { '(others)': errors },
    ]);
  });

  it('group unlinked topics by a shared title prefix or keyword', () => {
    const names = words(20).reverse();
    const prefixed = names.slice(0, 10).map((word) => `Burner: ${word}`);
    const indexed = names.slice(10);
    const { contents } = editionOf(pages(...prefixed, ...indexed), {
      indexes: [keywordIndex({ cleaning: indexed })],
    });
    expect(outline(contents)).toEqual([{ Burner: prefixed }, { Cleaning: indexed }]);
  });

  it('take a page that holds only a name in large type as a heading over those after it', () => {
    const divider = (name) => topic(name, undefined, [heading(name, 30)]);
    const topics = [
      divider('Care'),
      ...pages('a', 'b', 'c'),
      divider('Faults'),
      ...pages('d', 'e'),
    ];
    expect(outline(editionOf(topics).contents)).toEqual([
      { Care: ['a', 'b', 'c'] },
      { Faults: ['d', 'e'] },
    ]);
  });
});

describe('any contents that are worked out', () => {
  it('part a long list where the initial changes', () => {
    const { contents } = editionOf(pages(...words(130)));
    expect(contents.map(({ label }) => label)).toEqual(['A – F', 'G – P', 'Q – Z']);
  });

  it('name the parts of a list of numbered messages by their numbers', () => {
    const ids = words(100).map((word, at) => `${[...word].reverse().join('')} (Error ${300 + at})`);
    expect(treeOf([menu('Start', ...ids), ...pages(...ids)]).flatMap(Object.keys)).toEqual([
      'Error 300 – Error 349',
      'Error 350 – Error 399',
    ]);
  });

  it('have no level of more than 66 entries, however long a menu is', () => {
    const ids = words(5000);
    const { contents } = editionOf([menu('Start', ...ids), ...pages(...ids)], { start: 'Start' });
    const levels = levelsOf(contents);
    expect(Math.max(...levels.map(({ length }) => length))).toBeLessThanOrEqual(66);
    expect(levels.flat().filter(({ destination }) => destination)).toHaveLength(5001);
  });

  it('stay shallow where each page leads only to the next', () => {
    const ids = words(5000);
    const edition = editionOf(ids.map((id, at) => prose(id, ids[at + 1] ?? ids[0])));
    const depths = [...edition.pages.values()].map(({ trail }) => trail.length);
    expect([Math.min(...depths) > 0, Math.max(...depths) <= 8]).toEqual([true, true]);
  });

  it('list each page once, whatever the links', () => {
    const ids = words(25);
    const id = fc.constantFrom(...ids);
    const shape = fc.record({
      make: fc.constantFrom(menu, prose),
      to: fc.array(id, { maxLength: 6 }),
      next: fc.option(id, { nil: undefined }),
    });
    fc.assert(
      fc.property(fc.array(shape, { minLength: 25, maxLength: 25 }), id, (shapes, start) => {
        const topics = shapes.map(({ make, to, next }, at) => ({ ...make(ids[at], ...to), next }));
        const entries = levelsOf(editionOf(topics, { start }).contents).flat();
        const titles = entries.flatMap(({ destination }) => destination?.title ?? []);
        expect(titles.sort()).toEqual(ids);
      }),
    );
  });
});
