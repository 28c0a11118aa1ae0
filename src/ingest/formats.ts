/** The one table of formats. A new format is a folder under formats/ and a row here. */

import { hasSignature } from '../binary/cursor.ts';
import { isDrawfile, isSpriteFile } from '../formats/drawfile/detect.ts';
import { isWinHelp } from '../formats/winhelp/detect.ts';
import { isPictureContainer } from '../formats/winhelp/pictures/detect.ts';
import type { Reader } from '../model/reader.ts';
import { isBmp } from '../pictures/bitmap/dib.ts';
import { isWmf } from '../pictures/wmf/records.ts';

export interface Format {
  name: string;
  /** Cheap, and never throws. */
  matches(bytes: Uint8Array): boolean;
  loadReader(): Promise<Reader>;
}

const formats: readonly Format[] = [
  {
    name: 'WinHelp',
    matches: isWinHelp,
    loadReader: async () => (await import('../formats/winhelp/read.ts')).readWinHelp,
  },
  {
    name: 'WinHelp picture',
    matches: isPictureContainer,
    loadReader: async () => (await import('../formats/winhelp/pictures/read.ts')).readPictureFile,
  },
  {
    name: 'PanotiSoft HelpWriter',
    matches: (bytes) => hasSignature(bytes, 'TDHW'),
    loadReader: async () => (await import('../formats/panoti/tdhw/read.ts')).readTdhw,
  },
  {
    name: 'PanotiSoft TextWriter',
    matches: (bytes) => hasSignature(bytes, 'TDTW'),
    loadReader: async () => (await import('../formats/panoti/tdct/read.ts')).readTdct,
  },
  {
    name: 'PanotiSoft PicturePaint',
    matches: (bytes) => hasSignature(bytes, 'TDPP'),
    loadReader: async () => (await import('../formats/panoti/ppp/read.ts')).readPpp,
  },
  {
    name: 'RISC OS Drawfile',
    matches: isDrawfile,
    loadReader: async () => (await import('../formats/drawfile/read.ts')).readDrawfile,
  },
  // Last, because it has no signature.
  {
    name: 'RISC OS sprite file',
    matches: isSpriteFile,
    loadReader: async () => (await import('../formats/drawfile/read.ts')).readSpriteFile,
  },
];

export function formatOf(bytes: Uint8Array): Format | undefined {
  return formats.find((format) => format.matches(bytes));
}

const loadPictureReader = async (): Promise<Reader> =>
  (await import('../formats/picture/read.ts')).readLoosePicture;

/** These mostly lie about as parts of other documents, so they are published only when named. */
const pictureFormats: readonly Format[] = [
  { name: 'Windows bitmap', matches: isBmp, loadReader: loadPictureReader },
  { name: 'Windows metafile', matches: isWmf, loadReader: loadPictureReader },
];

export function pictureFormatOf(bytes: Uint8Array): Format | undefined {
  return pictureFormats.find((format) => format.matches(bytes));
}
