import { expect, it } from 'vitest';
import { encode } from '../../../src/text/code-pages.ts';
import { contextHash } from '../../../src/shared/context-hash.ts';
import { lookUp } from '../../../src/browser/deep-links/lookup.ts';

const table = {
  places: ['a', 'b', 'c'].map((name) => [name, name]),
  contexts: { [contextHash(Buffer.from('IDH_Print'))]: 0 },
  mapNumbers: { 0: 0, 255: 1, [2 ** 32 - 1]: 2 },
  keywords: [
    ['resume', 0],
    ['résumé', 1],
    ['fenêtre', 2],
    ['files, opening', 0],
    ['files, saving', 1, 0],
  ],
};

it.each([
  ['id', 'idh_PRINT', 'a'],
  ['id', 'IDH_Other', ''],
  ['context', '0', 'a'],
  ['context', '255', 'b'],
  ['context', '0xFF', 'b'],
  ['context', '-1', 'c'],
  ['context', '4294967296', ''],
  ['context', 'constructor', ''],
  ['keyword', 'RÉSUMÉ', 'b'],
  ['keyword', 'fenetre', 'c'],
  ['keyword', 'files:opening', 'a'],
  ['keyword', 'files', 'ab'],
  ['keyword', 'fil', ''],
])('?%s=%s leads to "%s"', (request, value, expected) => {
  expect(lookUp(table, request, value).map(([url]) => url)).toEqual([...expected]);
});

it.each([
  ['windows-1251', 'Печать'],
  ['shift_jis', '印刷_1'],
])('hashes a name in %s', (encoding, name) => {
  const contexts = { [contextHash(encode(name, encoding))]: 1 };
  expect(lookUp({ ...table, encoding, contexts }, 'id', name)).toEqual([['b', 'b']]);
});
