import { readPpp } from '../../../src/formats/panoti/ppp/read.ts';
import { readTdct } from '../../../src/formats/panoti/tdct/read.ts';
import { readTdhw } from '../../../src/formats/panoti/tdhw/read.ts';
import { fingerprint } from '../../../src/model/assets.ts';
import type { Book } from '../../../src/model/book.ts';
import type { Diagnostic } from '../../../src/model/diagnostics.ts';
import type { Field } from '../../../src/model/nodes.ts';
import type { Reader } from '../../../src/model/reader.ts';
import { textOf } from '../../../src/model/text.ts';
import type { FieldSpec, TdhwSpec } from '../../builders/panoti/tdhw-spec.ts';
import { writeTdhw } from '../../builders/panoti/tdhw.ts';
import { readWith } from '../../support/read.ts';

export const ARIAL_STYLE = { face: 'Arial', generic: 'sans-serif', size: 16, color: '#000000' };
export const NO_MARGIN = { top: 0, right: 0, bottom: 0, left: 0 };

export const assetName = (bytes: Uint8Array, extension: string): string =>
  `${fingerprint(bytes)}.${extension}`;

const brief = ({ code, message, offset }: Diagnostic): string =>
  `${code}${offset === undefined ? '' : ` at ${offset}`}: ${message}`;

/** `faults` are the diagnostics, one line each. */
function reading(reader: Reader, name: string) {
  return async (bytes: Uint8Array, context = {}) => {
    const { book, books, diagnostics } = await readWith(reader, name, bytes, context);
    return { book, books, faults: diagnostics.map(brief) };
  };
}

export const fromTdhw = reading(readTdhw, 'guide.tdhw');
export const fromTdct = reading(readTdct, 'note.tdct');
export const fromPpp = reading(readPpp, 'album.ppp');

export const onePage = (fields: FieldSpec[], rest: Partial<TdhwSpec> = {}): TdhwSpec => ({
  outlines: [{ title: 'Page', page: [{ height: 100, fields }] }],
  ...rest,
});

export const fieldsOf = (book: Book): Field[] =>
  book.topics.flatMap(({ content }) =>
    content.children.flatMap((row) => (row.type === 'row' ? row.children : [])),
  );

/** What one field of a project becomes. */
export async function readField(spec: FieldSpec, rest?: Partial<TdhwSpec>) {
  const { bytes, offsetOf } = writeTdhw(onePage([spec], rest));
  const { book, faults } = await fromTdhw(bytes);
  const [field] = fieldsOf(book);
  const inlines = field.children.flatMap((block) => ('children' in block ? block.children : []));
  return { book, field, inlines, faults, offsetOf };
}

/** Each topic as `title: text`. */
export const pagesOf = (book: Book): string[] =>
  book.topics.map(({ title, content }) => `${title}: ${textOf(content).trim()}`);
