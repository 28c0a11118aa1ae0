import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { hashOf } from '../../builders/winhelp/text.ts';
import { outline, readBytes, toContext } from './support.ts';

const fixture = (name) => readFileSync(new URL(`../../fixtures/halibut/${name}`, import.meta.url));

it('reads a file that another compiler wrote', async () => {
  const sideFiles = { 'lantern.cnt': fixture('kettle.cnt') };
  const { book, diagnostics } = await readBytes(fixture('kettle.hlp'), { sideFiles });
  const [contents, chapter, section] = [
    'Contents',
    'Chapter 1: Boiling water',
    'Section 1.1: Descaling',
  ];
  expect(outline(book).map((lines) => lines.filter(Boolean))).toEqual([
    [contents, 'The Kettle', 'Part of the tests of rehelp.', chapter],
    [
      chapter,
      chapter,
      'Fill the kettle before you switch it on. For chalk, see section 1.1.',
      '• Use fresh water.',
      '• Close the lid.',
      section,
    ],
    [section, section, 'Soak it in vinegar, as any café does.', 'soak 30', 'rinse 2'],
  ]);
  const { id } = book.topics[2];
  expect(book.contexts[hashOf('descaling')]).toEqual({ topic: id });
  expect(book.topics[1].next).toBe(id);
  expect(book.topics[2].buttons).toEqual([
    { id: 'btn_up', label: 'Up', target: toContext('boiling') },
  ]);
  expect(book.contents.map(({ label }) => label)).toEqual(['Title page', chapter]);
  expect(book.indexes[0].keywords.map(({ text }) => text)).toEqual(['kettle', 'kettle, cleaning']);
  expect(diagnostics).toEqual([]);
});
