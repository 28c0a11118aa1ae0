import { describe, expect, it } from 'vitest';
import { link, paragraph as block } from '../../builders/model.ts';
import { bytes, container } from '../../builders/winhelp/container.ts';
import { blackBitmap } from '../../builders/winhelp/help-file.ts';
import {
  embeddedWindow,
  jump,
  paragraph,
  picture,
  storedPicture,
} from '../../builders/winhelp/text.ts';
import { messages, read, readBody, toContext } from './support.ts';

const shown = (width, rest) => ({
  type: 'picture',
  asset: expect.stringMatching(/\.png$/),
  width,
  height: 1,
  ...rest,
});
const WAVE = bytes()
  .latin1('RIFF')
  .u32(38)
  .latin1('WAVEfmt ')
  .u32(16)
  .u16(1, 1)
  .u32(8000, 8000)
  .u16(1, 8)
  .latin1('data')
  .u32(2)
  .u8(128, 128)
  .done();

async function expectInlines(items, nodes, description, options) {
  expect(await readBody([paragraph(...items)], description, options)).toEqual({
    blocks: [block(...nodes)],
    diagnostics: [],
  });
}

describe('pictures', () => {
  it('floats each use of a picture by itself', () =>
    expectInlines(
      [picture(0, 'left'), picture(0), picture(0, 'right')],
      [shown(2, { float: 'left' }), shown(2), shown(2, { float: 'right' })],
      { files: { '|bm0': blackBitmap(2) } },
    ));

  it('finds the pictures of version 3.0, which have no bar', () =>
    expectInlines([picture(3)], [shown(1)], { version: '3.0', files: { bm3: blackBitmap() } }));

  it('reads a picture that is stored in the topic', () =>
    expectInlines([storedPicture(blackBitmap(4))], [shown(4)]));

  it('leaves a placeholder for a lost picture', async () => {
    const { blocks, diagnostics } = await readBody([paragraph('a', picture(7))]);
    expect(blocks).toEqual([block('a', { type: 'placeholder', name: 'bm7' })]);
    expect(messages(diagnostics)).toEqual(['lacks 1 picture']);
  });
});

describe('embedded windows', () => {
  const button = { ...link('Go', toContext('wick')), look: 'button' };

  it('makes a link of a button', () =>
    expectInlines([embeddedWindow('!&Go,JI("","wick")')], [button]));

  it('keeps a button out of the hotspot around it', () =>
    expectInlines(
      [jump('oil', 'a', embeddedWindow('!Go,JI("","wick")'), 'b')],
      [link('a', toContext('oil')), button, link('b', toContext('oil'))],
    ));

  it("makes a keyword link of Office's DYNALINK", () =>
    expectInlines(
      [embeddedWindow('HLP95EN.DLL, DYNALINK, "See Also":"wick;oil":1')],
      [link('See Also', { kind: 'keywords', index: 'A', keywords: ['wick', 'oil'] })],
    ));

  it('shows the deepest picture of a Viewer window, in any letter case', () =>
    expectInlines([embeddedWindow('MVBMP,ViewerBmp,[256color]!a.shg !b.shg')], [shown(3)], {
      files: { 'A.SHG': blackBitmap(2), 'B.SHG': blackBitmap(3) },
    }));

  it.each([
    ['baggage', { files: { 'hiss.wav': WAVE } }, {}],
    ['a file beside it', {}, { sideFiles: { 'HISS.WAV': WAVE } }],
    ['an .aux file', {}, { sideFiles: { 'lantern.aux': container({ 'hiss.wav': WAVE }) } }],
  ])('plays {mci} media from %s', (_, description, options) => {
    const source = { asset: expect.stringMatching(/\.wav$/) };
    const media = { type: 'media', kind: 'audio', name: 'hiss.wav', source };
    return expectInlines(
      [embeddedWindow('*33794,2,lantern.hlp+hiss.wav')],
      [{ ...media, loop: true, hiddenControls: ['timeline'] }],
      description,
      options,
    );
  });

  it('leaves a placeholder for media that is not there', async () => {
    const { blocks, diagnostics } = await readBody([
      paragraph(embeddedWindow('*33792,0,flame.avi')),
    ]);
    expect(blocks).toEqual([block({ type: 'placeholder', name: 'flame.avi' })]);
    expect(messages(diagnostics)).toEqual(['shows "flame.avi", which is not there']);
  });
});

it('does not publish a file beside the help file that is neither picture nor media', async () => {
  const topics = [{ body: [paragraph(embeddedWindow('*0,0,private.txt'))] }];
  const sideFiles = { 'private.txt': bytes().latin1('a diary').done() };
  const { book, diagnostics } = await read({ topics }, { sideFiles });
  expect(book.assets).toEqual([]);
  expect(messages(diagnostics)).toEqual([
    'shows "private.txt", which is no picture, sound or video',
  ]);
});

it('puts baggage that no topic shows on a page of its own', async () => {
  const files = { '..\\notes.txt': '<b>', 'bag.ini': '[bag.ini]' };
  const { book, diagnostics } = await read({ topics: [{ body: ['a'] }], files });
  const asset = expect.stringMatching(/^\w+\.bin$/);
  const download = { type: 'download', asset, name: 'notes.txt', byteLength: 3 };
  const figure = { type: 'figure', caption: 'notes.txt', children: [download] };
  expect(book.topics[1]).toEqual({
    id: 'baggage',
    title: 'notes.txt',
    content: { type: 'root', layout: 'flow', children: [{ type: 'gallery', children: [figure] }] },
  });
  expect(diagnostics).toEqual([]);
});
