import { decode, encodingOfCharset, WESTERN } from '../../../binary/code-pages.ts';
import { symbolFontDecoder } from '../../../binary/symbol-fonts.ts';
import type { ReadContext } from '../../../model/reader.ts';

export interface FaceEvidence {
  name: Uint8Array;
  charset?: number;
  /** Runs of text in this face. */
  samples: Uint8Array[];
  /** Of all its runs. */
  byteCount: number;
}

export interface LocaleEvidence {
  lcid?: number;
  /** |CHARSET and the charset of the dialog font. */
  charsetHints: (number | undefined)[];
  faces: FaceEvidence[];
  titles: Uint8Array[];
}

export interface Locale {
  encoding: string;
  language: string;
  decodeRun(bytes: Uint8Array, faceIndex: number): string;
  isSymbolFace(faceIndex: number): boolean;
}

export function chooseLocale({ faces }: LocaleEvidence, context: ReadContext): Locale {
  const main = faces.toSorted((a, b) => b.byteCount - a.byteCount)[0];
  const encoding = context.encoding ?? encodingOfCharset(main?.charset ?? 0) ?? WESTERN;
  const symbols = faces.map(({ name }) => symbolFontDecoder(decode(name, encoding)));
  return {
    encoding,
    language: context.language ?? context.defaultLanguage,
    decodeRun: (bytes, face) => symbols[face]?.(bytes) ?? decode(bytes, encoding),
    isSymbolFace: (face) => symbols[face] !== undefined,
  };
}
