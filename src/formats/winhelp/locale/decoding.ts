/** The ways in which the runs and labels of a file, or of one of its topics, become text. */

import { decode, isAscii, isDoubleByte, WESTERN } from '../../../text/code-pages.ts';
import { withWesternSigns } from '../../../text/double-byte.ts';
import {
  type Decoder,
  decoderIn,
  type FaceEvidence,
  type FaceReading,
  readingOf,
} from './faces.ts';
import { decodeWesternOrMac } from './mac-roman.ts';

/** Symbol's piece for lengthening arrows. By itself it is a dash, and few fonts have it. */
const LONE_ARROW_SHAFT = /(?<![←⎯])⎯(?![⎯→])/g;

export class Decoding {
  readonly #faces: FaceReading[];
  /** Of titles and keywords, and of text whose font is lost. */
  readonly #labels: Required<FaceReading>;

  private constructor(faces: FaceReading[], labels: Required<FaceReading>) {
    this.#faces = faces;
    this.#labels = labels;
  }

  /** `found` is the file's code page as its contents show it, and `chosen` as the user has it. */
  static ofFile(faces: FaceEvidence[], found: string, chosen: string): Decoding {
    return new Decoding(
      faces.map((face) => readingOf(face, found, chosen)),
      { encoding: chosen, decode: (bytes) => decode(bytes, chosen) },
    );
  }

  get encoding(): string {
    return this.#labels.encoding;
  }

  /** Undefined for a face of glyphs. */
  encodingOf(face: number): string | undefined {
    return this.#readingOf(face).encoding;
  }

  /** By the face's code page alone, with nothing put right. */
  plainRun(bytes: Uint8Array, face: number): string {
    return this.#readingOf(face).decode(bytes);
  }

  /** `textBefore` is what precedes the run on its line. */
  run(bytes: Uint8Array, face: number, textBefore?: string): string {
    return read(bytes, this.#readingOf(face), textBefore);
  }

  label(bytes: Uint8Array): string {
    return read(bytes, this.#labels);
  }

  /** The same, but that what was read in the code page `from` is read in `to`. */
  replacing(from: string, to: string, decoder: Decoder = decoderIn(to)): Decoding {
    const reading = { encoding: to, decode: decoder };
    const faces = this.#faces.map((face) => (face.encoding === from ? reading : face));
    return new Decoding(faces, this.encoding === from ? reading : this.#labels);
  }

  withLabelsIn(encoding: string): Decoding {
    return new Decoding(this.#faces, { encoding, decode: decoderIn(encoding) });
  }

  withMacRomanWords(): Decoding {
    return this.replacing(WESTERN, WESTERN, decodeWesternOrMac);
  }

  #readingOf(face: number): FaceReading {
    return this.#faces[face] ?? this.#labels;
  }
}

function read(bytes: Uint8Array, face: FaceReading, textBefore?: string): string {
  const { encoding } = face;
  if (encoding === undefined) return face.decode(bytes).replace(LONE_ARROW_SHAFT, '—');
  const hasWide = isDoubleByte(encoding) && !isAscii(bytes);
  return (hasWide && withWesternSigns(bytes, encoding, textBefore)) || face.decode(bytes);
}
