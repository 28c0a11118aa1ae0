import { describe, expect, it } from 'vitest';
import { AssetStore } from '../../src/model/assets.ts';
import { Reporter } from '../../src/model/diagnostics.ts';
import { toDownload, toMediaOrDownload } from '../../src/pictures/convert.ts';
import { encodePng } from '../../src/pictures/png.ts';
import { createRaster } from '../../src/pictures/raster.ts';
import { convert } from './support.ts';

const latin1 = (text: string): Uint8Array => Buffer.from(text, 'latin1');
const JPEG_FRAME = '\xff\xc0\0\x08\x08\0\x02\0\x03\0';
const TURNED = '\xff\xe1\0\x1eExif\0\0II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x06\0\0\0';
const EMF = `\x01\0\0\0${'\0'.repeat(36)} EMF`;
const wave = (codec: string): string => `RIFF\0\0\0\0WAVEfmt \x10\0\0\0${codec}\0`;

describe('toPicture', () => {
  it.each([
    ['png', encodePng(createRaster(3, 2)), 3, 2],
    ['gif', latin1('GIF89a\x03\0\x02\0'), 3, 2],
    ['jpg', latin1(`\xff\xd8${JPEG_FRAME}`), 3, 2],
    ['jpg', latin1(`\xff\xd8${TURNED}${JPEG_FRAME}`), 2, 3],
    ['webp', latin1(`RIFF\0\0\0\0WEBPVP8X${'\0'.repeat(8)}\x02\0\0\x01\0\0`), 3, 2],
  ])(
    'passes a %s file through, with the size that a browser shows',
    (extension, bytes, width, height) => {
      expect(convert(bytes)).toEqual({
        picture: {
          type: 'picture',
          asset: expect.stringMatching(`\\.${extension}$`),
          width,
          height,
        },
        file: bytes,
        warnings: [],
      });
    },
  );

  it('refuses an empty picture by the size that it states', () => {
    expect(() => convert(latin1('GIF89a\x03\0\0\0'))).toThrow('a picture cannot be 3 by 0 pixels');
  });

  it.each([EMF, '<svg onload="alert(1)"/>', 'BMW and others', ''])('cannot show %j', (text) => {
    expect(convert(latin1(text)).picture).toBeUndefined();
  });
});

describe('toDownload', () => {
  it.each([
    ['<html><script>', 'page.html', 'bin'],
    ['<svg/>', '../../drawing.svg', 'bin'],
    ['%PDF-1.4', 'manual.html', 'pdf'],
    [EMF, 'chart', 'emf'],
  ])('stores %j by its content, not as %s', (text, name, extension) => {
    expect(toDownload(latin1(text), name, new AssetStore())).toEqual({
      type: 'download',
      asset: expect.stringMatching(`^[0-9a-f]+\\.${extension}$`),
      name,
      byteLength: text.length,
    });
  });
});

describe('toMediaOrDownload', () => {
  it.each([
    [wave('\x01'), 'audio', 'wav'],
    ['ID3\x03', 'audio', 'mp3'],
    ['\xff\xfb\x90', 'audio', 'mp3'],
    ['OggS vorbis', 'audio', 'ogg'],
    ['\0\0\0\x10ftypM4A ', 'audio', 'm4a'],
    ['\0\0\0\x10ftypisom', 'video', 'mp4'],
    ['\x1a\x45\xdf\xa3 webm V_VP9', 'video', 'webm'],
    [wave('\x02'), undefined, 'wav'],
    ['RIFF\0\0\0\0AVI ', undefined, 'avi'],
    ['MThd', undefined, 'mid'],
  ])('takes %j for %s', (text, kind, extension) => {
    const [assets, report] = [new AssetStore(), new Reporter('book')];
    const node = toMediaOrDownload(latin1(text), 'clip', { assets, report });
    expect(node).toMatchObject(kind ? { type: 'media', kind } : { type: 'download' });
    expect(assets.list().map(({ name }) => name.split('.')[1])).toEqual([extension]);
    expect(report.diagnostics.map(({ code }) => code)).toEqual(kind ? [] : ['download-only']);
  });
});
