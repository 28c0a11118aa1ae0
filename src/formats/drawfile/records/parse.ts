/** From the bytes of a Drawfile to its objects. */

import { Cursor } from '../../../binary/cursor.ts';
import { FormatError, type Reporter } from '../../../model/diagnostics.ts';
import { checkLimit } from '../../../model/limits.ts';
import { type Frame, ObjectType, readFrame, readFrames, readLayering } from './framing.ts';
import type { Drawfile, DrawObject, RepeatPattern } from './objects.ts';
import { parsePath } from './parse-path.ts';
import { parseGridPattern, parseRadialPattern } from './parse-repeat.ts';
import { parseFontTable, parseText, parseTextArea } from './parse-text.ts';
import { readBox, readBoxList, readMatrix } from './values.ts';

const NEWEST_VERSION = 201;
const NAME_LENGTH = 12;
const NEVER_DISPLAYED = 0x10000;

/** They hold an editor's settings or guides, and show nothing. */
const SKIPPED_TYPES = new Set<number>([
  ObjectType.options,
  ObjectType.libraryEntry,
  ObjectType.editorSettings,
  ObjectType.constructionRepeat,
  ObjectType.constructionCopies,
]);

interface State {
  report: Reporter;
  isLayered: boolean;
  /** The numbers of the layers that the author hid. */
  hidden: ReadonlySet<number>;
  fontNames: Map<number, string>;
  unknownTypes: Set<number>;
  depth: number;
}

type Content<T = DrawObject> = T extends DrawObject ? Omit<T, 'offset' | 'box'> : never;
type Parser = (body: Cursor, state: State) => Content | undefined;

const enclosed = (body: Cursor, state: State): DrawObject | undefined =>
  parseObject(readFrame(body), state);

function repeated(readPattern: (body: Cursor) => RepeatPattern): Parser {
  return (body, state) => {
    const pattern = readPattern(body);
    const child = enclosed(body, state);
    return child && { kind: 'repeat', pattern, child };
  };
}

const parsers: Readonly<Record<number, Parser>> = {
  [ObjectType.path]: (body, { isLayered, report }) => parsePath(body, isLayered, report),
  [ObjectType.text]: (body, { isLayered }) => parseText(body, false, isLayered),
  [ObjectType.transformedText]: (body, { isLayered }) => parseText(body, true, isLayered),
  [ObjectType.textArea]: parseTextArea,
  [ObjectType.sprite]: (body) => ({
    kind: 'sprite',
    dataOffset: body.offset,
    data: body.bytes(body.remaining),
  }),
  [ObjectType.transformedSprite]: (body) => ({
    kind: 'sprite',
    matrix: readMatrix(body),
    dataOffset: body.offset,
    data: body.bytes(body.remaining),
  }),
  [ObjectType.jpeg]: (body) => ({
    kind: 'jpeg',
    width: body.i32(),
    height: body.i32(),
    // The size already allows for the two resolutions that come before the matrix.
    matrix: readMatrix(body.skip(8)),
    data: body.bytes(body.u32()),
  }),
  [ObjectType.group]: (body, state) => ({
    kind: 'group',
    children: parseObjects(body.skip(NAME_LENGTH), state),
  }),
  [ObjectType.tagged]: (body, state) => {
    const child = enclosed(body.skip(4), state);
    return child && { kind: 'group', children: [child] };
  },
  [ObjectType.repeat]: repeated(parseGridPattern),
  [ObjectType.copies]: repeated((body) => ({ kind: 'boxes', boxes: readBoxList(body) })),
  [ObjectType.radialRepeat]: repeated(parseRadialPattern),
  [ObjectType.clip]: (body, state) => {
    const [child, outline] = [enclosed(body, state), enclosed(body, state)];
    if (outline?.kind === 'path') return child && { kind: 'clip', child, outline };
    state.report.warn('damaged', 'a clipped object has no path to clip it', {
      offset: body.origin,
    });
    return child && { kind: 'group', children: [child] };
  },
};

function parseObject({ offset, typeWord, body }: Frame, state: State): DrawObject | undefined {
  const { report, isLayered, fontNames, unknownTypes } = state;
  const type = isLayered ? typeWord & 0xff : typeWord;
  if (SKIPPED_TYPES.has(type) || (isLayered && typeWord & NEVER_DISPLAYED)) return undefined;
  if (type === ObjectType.fontTable) {
    // The first name stands: junk inside a group can pass for a second table.
    for (const [number, name] of parseFontTable(body)) {
      if (!fontNames.has(number)) fontNames.set(number, name);
    }
    return undefined;
  }
  // The members of a group are on its layer, whatever their own words say.
  const layer = (typeWord >> 8) & 0xff;
  if (state.depth === 0 && state.hidden.has(layer)) {
    report.info('unsupported-feature', `layer ${layer} is hidden, and is left out`);
    return undefined;
  }
  const parse = parsers[type];
  if (!parse) {
    if (!unknownTypes.has(type)) {
      report.warn('unsupported-feature', `objects of unknown type ${type} are left out`, {
        offset,
      });
    }
    unknownTypes.add(type);
    return undefined;
  }
  const read = (): DrawObject | undefined => {
    checkLimit('nesting', state.depth, offset);
    const box = readBox(body);
    const content = parse(body, { ...state, depth: state.depth + 1 });
    return content && { ...content, offset, box };
  };
  return report.attempt('an object is left out', read, { offset });
}

function parseObjects(cursor: Cursor, state: State): DrawObject[] {
  const objects: DrawObject[] = [];
  for (const frame of readFrames(cursor, state.report)) {
    const object = parseObject(frame, state);
    if (object) objects.push(object);
  }
  return objects;
}

export function parseDrawfile(bytes: Uint8Array, report: Reporter): Drawfile {
  const cursor = new Cursor(bytes);
  const version = cursor.skip(4).u32();
  if (version > NEWEST_VERSION) {
    throw new FormatError(
      `is a Drawfile of major version ${version}; rehelp reads versions up to ${NEWEST_VERSION}`,
      { code: 'unsupported-format', offset: 4 },
    );
  }
  const box = readBox(cursor.skip(4 + NAME_LENGTH));
  const fontNames = new Map<number, string>();
  const layering = readLayering(bytes.subarray(cursor.position));
  const state = { report, ...layering, fontNames, unknownTypes: new Set<number>(), depth: 0 };
  return { box, fontNames, objects: parseObjects(cursor, state) };
}
