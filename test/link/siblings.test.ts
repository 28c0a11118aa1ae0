import { describe, expect, it } from 'vitest';
import { link, paragraph, topic, toTopic } from '../builders/model.ts';
import { keywordIndex } from '../site/pages/books.ts';
import {
  editionOf,
  heading,
  inSequence,
  item,
  menu,
  outline,
  page,
  pages,
  prose,
  treeOf,
  words,
} from './support.ts';

const bold = (value) => ({ type: 'text', value, style: { bold: true } });
const linkTo = (id) => link(id, toTopic(id));
const parentOf = (topics, id) =>
  editionOf(topics, { start: topics[0].id }).pages.get(id).trail.at(-2)?.destination?.title;
const scrambled = (count) => words(count).map((word) => [...word].reverse().join('') + word);

describe('a reference in passing', () => {
  const listing = (first, ...others) => [
    menu('Start', ...[first, ...others].map(({ id }) => id)),
    first,
    ...others,
  ];

  it.each([
    ['Open command', 'New command', ['Save command', 'Exit command']],
    ['SET LAMP', 'SET WICK', ['TRIM', 'FILL']],
    ['ResetWick', 'WickLength', ['OilLevel', 'glass_size']],
  ])('does not make %s the parent of %s', (parent, child, others) => {
    const topics = [...listing(prose(parent, child), ...pages(...others)), page(child)];
    expect(parentOf(topics, child)).toBeUndefined();
  });

  it('makes no parent among pages that have the same sections', () => {
    const sections = ['Syntax', 'Remarks'].map((name) => paragraph(bold(name), ' as follows.'));
    const entry = (id, ...to) =>
      topic(id, id, ['What it does.', ...sections, ...prose(id, ...to).content.children]);
    const topics = [...listing(entry('trim', 'cut'), entry('fill'), entry('light')), entry('cut')];
    expect(parentOf(topics, 'cut')).toBeUndefined();
  });

  it('puts a page of another kind under the one of its sources that it is called after', () => {
    const box = 'Saving dialog box';
    const commands = [prose('Exit command', box), prose('Saving command', box)];
    const topics = [...listing(...commands, ...pages('New command', 'Cut command')), page(box)];
    expect(parentOf(topics, box)).toBe('Saving command');
  });

  it('does not hang a page that many refer to under the first of them', () => {
    const ids = ['Oil', 'Wicks', 'Glass'];
    const contents = ids.map((id) => ({ label: id, target: toTopic(id), children: [] }));
    const edition = editionOf([...ids.map((id) => prose(id, 'Maker')), page('Maker')], {
      contents,
    });
    expect(outline(edition.contents)).toEqual([...ids, { '(others)': ['Maker'] }]);
  });
});

describe('a menu', () => {
  it('keeps its items from a page of prose that lies just before them', () => {
    const ids = ['Oil', 'Soot', 'Glass', 'Brass'];
    const text = paragraph('A wick draws the fuel up to the flame. '.repeat(30));
    const wicks = menu('Wicks', text, ...ids);
    const topics = [
      menu('Start', 'Wicks', 'Care', 'Maker'),
      page('Maker'),
      wicks,
      ...pages(...ids),
    ];
    const care = menu('Care', paragraph('Choose what to look after.'), ...ids);
    expect(parentOf([...topics, care], 'Soot')).toBe('Care');
  });

  it('keeps a bold item beside the others of its bulleted list', () => {
    const bullet = (label, id) => paragraph('• ', { ...linkTo(id), children: [label] });
    const plain = (id) => bullet({ type: 'text', value: id }, id);
    const start = menu('Start', plain('a'), bullet(bold('b'), 'b'), plain('c'));
    expect(treeOf([start, ...pages(...'abc')])).toEqual([...'abc']);
  });

  it('has no headings in the cells that describe its items', () => {
    const cell = (...children) => ({ type: 'tableCell', children });
    const row = (text, ...ids) => ({
      type: 'tableRow',
      children: [cell(...ids.map((id) => item(id))), cell(paragraph(text))],
    });
    const table = { type: 'table', children: [row('Opens it', 'a'), row('Shuts it', 'b', 'c')] };
    expect(treeOf([menu('Start', table), ...pages(...'abc')])).toEqual([...'abc']);
  });

  it('may have its links inside its rows', () => {
    const row = (id) => paragraph('function ', linkTo(id), '(lamp);');
    const start = menu(
      'Start',
      heading('Care', 16),
      ...[...'abc'].map(row),
      heading('Faults', 16),
      ...[...'de'].map(row),
    );
    expect(treeOf([start, ...pages(...'abcde')])).toEqual([
      { Care: [...'abc'] },
      { Faults: [...'de'] },
    ]);
  });

  it('has no heading in a bold term beside a link', () => {
    const row = (id) =>
      paragraph(
        bold(`Term ${id}`),
        { type: 'tab' },
        link('is explained on this page', toTopic(id)),
      );
    const start = menu('Start', ...[...'abcde'].map(row));
    expect(treeOf([start, ...pages(...'abcde')])).toEqual([...'abcde']);
  });

  it('of everything holds its pages where there are no chapters', () => {
    const ids = words(40);
    const topics = ids.map((id, at) => prose(id, ids[at - (at % 4)]));
    expect(treeOf([menu('Start', ...ids), ...topics])).toEqual(ids);
  });

  it('of shortcuts does not take the pages that a sequence has between its own', () => {
    const topics = [
      menu('Start', 'Keys'),
      menu('Keys', ...'adh'),
      ...inSequence(pages(...'abcdefgh')),
    ];
    expect(treeOf(topics)[0]).toEqual({ Keys: [...'adh'] });
  });
});

describe('groups', () => {
  const labelsOf = (topics, rest) => editionOf(topics, rest).contents.map(({ label }) => label);
  const ending = (ends, make) => ends.map((end) => make(end[0].toUpperCase() + end.slice(1)));

  it('are named by the word that their names begin with', () => {
    const all = scrambled(50);
    const ids = [
      ...ending(all.slice(0, 25), (end) => `Reset${end}`),
      ...ending(all.slice(25), (end) => `Fill${end}`),
    ];
    expect(labelsOf(pages(...ids))).toEqual(['Reset', 'Fill']);
  });

  it('do not begin with a page that has nothing in common with the others', () => {
    const all = scrambled(50);
    const ids = ['Preface', ...all.map((word, at) => `${at < 25 ? 'Wicks' : 'Oil'}: ${word}`)];
    expect(labelsOf(pages(...ids))).toEqual(['Wicks', 'Oil', 'Preface']);
  });

  it('are not made of pages that share nothing to be named by', () => {
    const ids = scrambled(40);
    const hidden = { ...keywordIndex({ x: ids.slice(0, 20), y: ids.slice(20) }), visible: false };
    expect(labelsOf(pages(...ids), { indexes: [hidden] })).toEqual(ids.toSorted());
  });

  it('are never one theme that takes in its whole level', () => {
    const ids = scrambled(90);
    const indexes = [keywordIndex({ wick: ids.slice(0, 45), wicks: ids.slice(45) })];
    const topics = [menu('Start', ...ids), ...pages(...ids)];
    expect(treeOf(topics, { indexes }).flatMap(Object.keys).join()).toMatch(/^A – \w,\w – Z$/);
  });

  it('are ranges of letters where a long list had no order', () => {
    const ids = words(100).toReversed();
    const start = menu('Start', ...ids);
    expect(treeOf([start, ...pages(...ids)]).flatMap(Object.keys)).toEqual(['A – M', 'N – Z']);
  });

  it('are named at both ends by words, where letters would not tell them apart', () => {
    const ids = words(100).map((word) => `How to ${word} it`);
    const labels = labelsOf(pages(...ids), {
      contents: [...ids, 'Zz'].map((id) => ({ label: id, target: toTopic(id), children: [] })),
    });
    expect(labels).toEqual([
      'How to aaa – How to ivv',
      'How to jcp – How to ovi',
      'How to pcc – Zz',
    ]);
  });

  it('leave loose pages in the order of their browse sequence', () => {
    const ids = scrambled(20);
    expect(labelsOf(inSequence(pages(...ids)))).toEqual(ids);
  });
});

describe('siblings of one title', () => {
  const labelsOf = (...bodies) =>
    outline(editionOf(bodies.map((body, at) => topic(`t${at}`, 'Oil', body))).contents);

  it('are told apart by their headings', () => {
    expect(labelsOf([heading('Oil command'), 'Text.'], [heading('Oil dialog'), 'Text.'])).toEqual([
      'Oil command',
      'Oil dialog',
    ]);
  });

  it('or by their first words', () => {
    expect(labelsOf([heading('Oil'), 'Use little.'], [heading('Oil'), 'Use much.'])).toEqual([
      'Oil (Use little.)',
      'Oil (Use much.)',
    ]);
  });

  it('or by a number', () => {
    expect(labelsOf(['Same.'], ['Same.'])).toEqual(['Oil (1)', 'Oil (2)']);
  });
});
