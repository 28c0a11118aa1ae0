/** The fonts and files of a project, which its pages refer to by number. */

import type { RecordWriter } from './record-writer.ts';
import {
  PLAYER_TYPES,
  type ImageFile,
  type PlayerSpec,
  type StoredText,
  type TdhwSpec,
} from './tdhw-spec.ts';
import { codeRuns, intern, type FontSpec, type Run } from './text.ts';

export const ONE_SECOND = 10_000_000;

/** A GIF of one pixel, for the pictures that a project must have and a site never shows. */
const BLANK: ImageFile = {
  bytes: Buffer.from('GIF89a\x01\0\x01\0\0\0\0,\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;', 'latin1'),
  width: 1,
  height: 1,
};

function writeImages(out: RecordWriter, name: string, images: ImageFile[]): void {
  out.int(`${name}Count`, images.length);
  for (const { bytes, width, height, frames = 1, path } of images) {
    out.put('u8', `${name}Mode`, 2).size(name, width, height).file(name, bytes);
    if (name === 'FieldImage' || name === 'ExpandedImage') {
      out.int(`${name}ItemWidth`, width / frames).int(`${name}ItemCount`, frames);
    }
    out.string(`${name}Path`, path);
  }
}

function writeLetter(out: RecordWriter, letter: string, font: FontSpec): void {
  out.letters('Letter', letter).put('f64', 'LetterWidth', font.size / 2);
  if (' \r\n'.includes(letter)) {
    out.int('LetterImageAPosition', -1);
    return;
  }
  // Every letter points at the one blank pixel: no glyphs are drawn.
  for (let image = 0; image < 4; image++) {
    out.int(image === 0 ? 'LetterImageAPosition' : 'LetterImagePosition', 0);
    out.size('LetterImage', 1, 1).put('f64', 'LetterImageX', 0).int('LetterImageY', 0);
  }
}

export class Pools {
  readonly fieldImages: ImageFile[] = [];
  readonly originalImages: ImageFile[] = [];
  readonly displayImages: ImageFile[] = [];
  readonly downloadImages: ImageFile[] = [];
  readonly players: PlayerSpec[] = [];
  readonly #fonts: NonNullable<TdhwSpec['fonts']>;

  constructor(fonts: TdhwSpec['fonts'] = []) {
    this.#fonts = fonts.map(({ font, letters }) => ({ font, letters: [...letters] }));
  }

  store(runs: Run[]): StoredText {
    const { fonts: used, hyphenates, ...arrays } = codeRuns(runs);
    const fonts = used.map(({ font }) =>
      intern(this.#fonts, { font, letters: [] }, (one) => one.font === font),
    );
    const place = (font: number, letter: string): number =>
      intern(this.#fonts[fonts[font] ?? 0]?.letters ?? [], letter);
    return {
      ...arrays,
      fonts,
      letters: used.map(({ letters }, font) => letters.map((letter) => place(font, letter))),
      ...(hyphenates && { separators: used.map(({ font }, at) => place(at, font.hyphen ?? '-')) }),
    };
  }

  write(out: RecordWriter, { hasExpandIcon = true }: TdhwSpec): void {
    out.file('LetterImage', BLANK.bytes).put('u8', 'LetterUseInfo', 1);
    out.int('FontCount', this.#fonts.length);
    for (const { font, letters } of this.#fonts) {
      out.string('FontName', font.name).put('f32', 'FontSize', font.size);
      out.put('u8', 'FontStyle', font.style ?? 0).put('u8', 'FontUnit', font.unit ?? 2);
      out.put('u16', 'FontHeight', font.height ?? 0).put('u16', 'FontAscent', font.size);
      out.int('LetterCount', letters.length);
      for (const letter of letters) writeLetter(out, letter, font);
    }
    writeImages(out, 'FieldImage', this.fieldImages);
    writeImages(out, 'OriginalImage', this.originalImages);
    writeImages(out, 'DisplayImage', this.displayImages);
    writeImages(out, 'DownloadImage', this.downloadImages);
    out.int('PlayerFileCount', this.players.length);
    for (const { type, bytes } of this.players) {
      out.int('PlayerFileType', PLAYER_TYPES.indexOf(type));
      out.put('i64', 'PlayerDuration', ONE_SECOND).size('PlayerDisplay', 0, 0);
      out.file('PlayerFile', bytes);
    }
    writeImages(out, 'ExpandedImage', hasExpandIcon ? [BLANK] : []);
  }
}
