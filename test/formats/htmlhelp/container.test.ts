import { describe, expect, it } from 'vitest';
import { Container } from '../../../src/formats/htmlhelp/container/index.ts';
import { FormatError, Reporter } from '../../../src/model/diagnostics.ts';
import { damage, seededRandom } from '../../builders/damage.ts';
import {
  INTERVAL,
  page,
  sitemap,
  viewerMembers,
  writeChm,
  writeContainer,
} from '../../builders/htmlhelp.ts';
import { read, readBytes, wordsOf } from './support.ts';

describe('the compressed section', () => {
  const names = ['a', 'b', 'c'];
  const files = Object.fromEntries(
    names.map((name) => [`/${name}.htm`, page(name, `<p>Page ${name}.`).padEnd(INTERVAL)]),
  );
  const whole = writeContainer(files, { isCompressed: true });
  const tableStart = whole.length - 0x28 - 6 * 8;
  const frameAt = (number) =>
    whole.indexOf('LZXC') + 24 + Number(whole.readBigInt64LE(tableStart + 0x28 + 8 * number));
  const idsIn = ({ topics }) => topics.map(({ id }) => id);

  it('gives each member, in any order', () => {
    const container = new Container(whole, new Reporter('lamp.chm'));
    const texts = container.files.toReversed().map((entry) => String(container.read(entry)));
    expect(texts).toEqual(Object.values(files).reverse());
  });

  it('loses one reset interval to damage, and says so', async () => {
    const { book, messages } = await readBytes(
      Buffer.from(whole).fill(0xff, frameAt(2), frameAt(2) + 8),
    );
    expect(idsIn(book)).toEqual(['a.htm', 'c.htm']);
    expect(messages).toContain('b.htm: its bytes are damaged or cut off');
  });

  it('gives the pages of a cut file, which has lost its reset table', async () => {
    const { book, messages } = await readBytes(whole.subarray(0, frameAt(4)));
    expect(book.topics.map(({ content }) => wordsOf(content))).toEqual(['Page a.', 'Page b.']);
    expect(messages).toEqual([
      `is cut off: ${frameAt(4)} of ${whole.length} bytes`,
      'c.htm: its bytes are damaged or cut off',
    ]);
  });
});

describe('bad input', () => {
  const small = { '/a.htm': page('Wicks', 'Trim them.') };

  it('names a cut before the directory', async () => {
    await expect(readBytes(writeContainer(small).subarray(0, 0x70))).rejects.toThrow(
      'is cut off before its directory',
    );
  });

  it('refuses a member past the limit, and keeps the others', async () => {
    const { book, messages } = await readBytes(
      writeContainer(small, { extra: [['/huge.htm', 1, 0, 2 ** 40]] }),
    );
    expect(book.topics).toHaveLength(1);
    expect(messages[0]).toMatch(/^huge.htm: \d+ is past the limit on page size/);
  });

  it('refuses many names for the same bytes', async () => {
    const extra = Array.from({ length: 9 }, (_, at) => [`/${at}.htm`, 0, 0, 60]);
    await expect(readBytes(writeContainer(small, { extra }))).rejects.toThrow('under many names');
  });

  it.each(['<div>', '<font>', '<ul><li>', '<table><tr><td>'])(
    'keeps text under 600 of %s',
    async (tags) => {
      const { topic, messages } = await read({
        'a.htm': page('Deep', `${tags.repeat(600)}Found.`),
      });
      expect(wordsOf(topic('a.htm').content)).toBe('Found.');
      expect(messages).toContain('a.htm: its elements nest deeper than 200');
    },
  );

  it('does not let unclosed fonts multiply a page', async () => {
    const fonts = Array.from({ length: 150 }, (_, at) => `<font id=${at}>`).join('');
    const { topic, messages } = await read({
      'a.htm': page('A', `<p>${fonts}${'<p>x'.repeat(200)}`),
    });
    expect(topic('a.htm').content.children).toHaveLength(200);
    expect(messages[0]).toMatch(/^a.htm: its elements nest/);
  });

  it('ends a ring in the binary contents', async () => {
    const members = viewerMembers({ contents: [['Wicks', 'a.htm']] });
    members['/#TOCIDX'][4 + 0x10] = 4;
    const { book, messages } = await readBytes(writeContainer({ ...members, ...small }));
    expect(book.contents).toHaveLength(1);
    expect(messages).toContain('#TOCIDX: its entries form a ring');
  });

  it('meets random damage with nothing but a FormatError', async () => {
    const files = {
      'a.htm': page('A', '<a href="b.htm#x">b</a>'),
      'b.htm': page('B', 'b'),
      't.hhc': sitemap([['A', 'a.htm']]),
    };
    const sound = writeChm(files, {
      contents: [['A', 'a.htm']],
      keywords: [[['k'], ['b.htm']]],
      numbers: { 1: 'a.htm' },
    });
    const random = seededRandom(3);
    const faults = [];
    for (let count = 0; count < 40; count += 1) {
      await readBytes(damage(sound, random)).catch((error) => faults.push(error));
    }
    expect(faults.filter((error) => !(error instanceof FormatError))).toEqual([]);
  });
});
