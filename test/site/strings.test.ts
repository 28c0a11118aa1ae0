import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fill } from '../../src/model/text.ts';
import { stringsFor } from '../../src/site/strings.ts';
import { projectRoot } from '../support/corpus.ts';

const folder = join(projectRoot, 'templates/strings');

function placeholdersOf(file) {
  const strings: Record<string, string> = JSON.parse(readFileSync(join(folder, file), 'utf8'));
  return Object.entries(strings).map(([key, text]) => [
    key,
    text.trim() !== '',
    text.match(/\{.*?\}/g),
  ]);
}

describe('interface strings', () => {
  it.each(readdirSync(folder).filter((file) => file !== 'en.json'))(
    '%s has the keys and placeholders of English',
    (file) => expect(placeholdersOf(file)).toEqual(placeholdersOf('en.json')),
  );

  it.each('ar cs da de el es fi fr he hu it ja ko nb nl pl pt ru sv th tr uk zh zh-TW'.split(' '))(
    'exist for %s',
    (language) => expect(stringsFor(language).previous).not.toBe('Previous'),
  );

  it.each([
    ['de-CH', 'Suchen'],
    ['zh-CN', '搜索'],
    ['zh-TW', '搜尋'],
    ['zh-HK', '搜尋'],
    ['nn', 'Søk'],
    ['no', 'Søk'],
    ['eu', 'Search'],
    ['not a tag', 'Search'],
  ])('for %s come from the closest file', (language, search) => {
    expect(stringsFor(language).search).toBe(search);
  });

  it('take a value as it is', () => {
    expect(fill('To {detail}.', '$& {detail}')).toBe('To $& {detail}.');
  });
});
