import { describe, expect, it } from 'vitest';
import { fontFile } from '../../builders/winhelp/fonts.ts';
import { font, paragraph } from '../../builders/winhelp/text.ts';
import { read } from './support.ts';

const files = { '|FONT': fontFile([{ face: 'Arial' }, { face: 'Symbol' }]) };
const withDash = paragraph(font(0), 'Oil ', font(1), '\xbe', font(0), ' refill');

describe('a title', () => {
  it.each([
    ['{bmc lamp.bmp}  Lamps', 'Lamps'],
    ['Wicks{bmct ART\\EMDASH.BMP}trimming', 'Wicks—trimming'],
    ['Pages 1{bmc endash.bmp}9', 'Pages 1–9'],
    ['{ewl MVBMP,ViewerBmp,!new.bmp}Oil', 'Oil'],
    ['Fuel \xbe safety', 'Fuel — safety'],
  ])('%s is %s', async (title, mended) => {
    const { book } = await read({
      files,
      topics: [{ title, body: [withDash], keywords: { KW: [title] } }],
    });
    expect(book.topics[0]).toMatchObject({ title: mended, formerTitle: title.replace('  ', ' ') });
    expect(book.indexes[0].keywords[0].text.trim()).toBe(mended);
  });

  it.each(['{bmc}, {bml} and {bmr}', 'A 1\xbe inch wick', '/w{0|1}'])('%s stays', async (title) => {
    const { book } = await read({ files, topics: [{ title, body: [withDash] }] });
    expect(book.topics[0].title).toBe(title);
    expect(book.topics[0].formerTitle).toBeUndefined();
  });

  it('takes Greek letters from the heading that it was copied from', async () => {
    const body = [paragraph(font(0), 'The value of ', font(1), 'p')];
    const { book } = await read({ files, topics: [{ title: 'The value of p', body }] });
    expect(book.topics[0].title).toBe('The value of π');
  });

  it('is mended in the contents too', async () => {
    const sideFiles = { 'lantern.cnt': Buffer.from('1 Fuel \xbe safety=fuel', 'latin1') };
    const { book } = await read(
      { files, topics: [{ context: 'fuel', body: [withDash] }] },
      { sideFiles },
    );
    expect(book.contents[0].label).toBe('Fuel — safety');
  });
});

describe('the former title', () => {
  it('is the picture command that was all of a title', async () => {
    const { book } = await read({ topics: [{ title: '{bmc lamp.bmp}', body: ['Lamps'] }] });
    expect([book.topics[0].title, book.topics[0].formerTitle]).toEqual([
      undefined,
      '{bmc lamp.bmp}',
    ]);
  });

  it('is empty where only a macro after a comma gives a topic words', async () => {
    const topics = [
      { body: [], macros: ['NS(), JI("","wick")'] },
      { title: 'Wick', context: 'wick', body: ['a'] },
    ];
    expect((await read({ topics })).book.topics[0].formerTitle).toBe('');
  });
});
