import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { nameWithHash } from '../../../../src/formats/winhelp/contents/context-name.ts';
import { readContentsFile } from '../../../../src/formats/winhelp/contents/read.ts';
import { writeContentsFile } from '../../../../src/formats/winhelp/contents/write.ts';
import { withOwnPage } from '../../../../src/link/derive/draft-entry.ts';
import { tidy } from '../../../../src/model/text.ts';
import { contextHash } from '../../../../src/shared/context-hash.ts';
import { book } from '../../../builders/model.ts';
import { readWith } from '../../../support/read.ts';
import { withoutLines } from './support.ts';

const merged = (entries) =>
  entries.map((entry) => withOwnPage({ ...entry, children: merged(entry.children) }));

async function writtenAndRead(entries, encoding = 'windows-1252') {
  const text = writeContentsFile(book('lamp', []), entries, 'lamp.hlp');
  const reader = (file, context) => [readContentsFile(file, '', encoding, context)];
  const sideFiles = { 'lamp.cnt': Buffer.from(text) };
  const read = await readWith(reader, 'lamp.hlp', new Uint8Array(), { sideFiles });
  expect(read.diagnostics).toEqual([]);
  return merged(withoutLines(read.book.entries));
}

describe('a written contents file', () => {
  it('has a context name for any hash', () => {
    fc.assert(
      fc.property(fc.integer(), (hash) => {
        expect(contextHash(Buffer.from(nameWithHash(hash)))).toBe(hash);
      }),
    );
  });

  it.each([
    { kind: 'topic', address: { topic: 'a1b2c3' } },
    { kind: 'topic', address: { context: -77 }, file: 'oil.hlp' },
    { kind: 'topic', address: { mapNumber: 12 }, file: 'oil.hlp' },
    { kind: 'keywords', index: 'A', keywords: ['wick', 'it’s "lit"'] },
    { kind: 'place', place: 'start', file: 'oil.hlp' },
    { kind: 'place', place: 'index' },
    { kind: 'web', url: 'https://example.org/?a=b;c' },
    { kind: 'inert', reason: 'program', detail: 'lamp.exe' },
  ])('keeps the target %j', async (target) => {
    const entries = [{ label: 'Entry', target, children: [] }];
    expect(await writtenAndRead(entries)).toEqual(entries);
  });

  it('reads back as the same tree, whatever the labels and the code page', async () => {
    const piece = fc.constantFrom(...'=\\>;:!@ 1', '>main', 'Oil', 'é', 'ランプ', 'مصباح', '表');
    const label = fc
      .array(piece, { minLength: 1, maxLength: 5 })
      .map((pieces) => tidy(pieces.join('')))
      .filter(Boolean);
    const target = fc.integer().map((context) => ({ kind: 'topic', address: { context } }));
    const level = (depth) =>
      depth === 0
        ? fc.constant([])
        : fc.array(
            fc.record({
              label,
              target: fc.option(target, { nil: undefined, freq: 3 }),
              children: level(depth - 1),
            }),
            { maxLength: 3 },
          );
    const encoding = fc.constantFrom('windows-1252', 'shift_jis', 'windows-1256');
    await fc.assert(
      fc.asyncProperty(level(4).map(merged), encoding, async (entries, codePage) => {
        expect(await writtenAndRead(entries, codePage)).toEqual(entries);
      }),
    );
  });
});
