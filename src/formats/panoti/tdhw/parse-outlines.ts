/** Tables 3.14 to 3.16: the outlines and their pages. */

import { readPacked } from '../coded-text.ts';
import { recordSeeker } from '../resync.ts';
import { readField } from './parse-field.ts';
import {
  readLetterSet,
  readPerLanguage,
  readPoint,
  readSides,
  type ParseState,
} from './parse-values.ts';
import { OutlineFlag, type LineRecord, type OutlineRecord, type OutlineText } from './records.ts';

/** From the start of an outline to the alpha bytes of its three colours and its first text's. */
const ALPHA_OFFSETS = [61, 65, 69, 89];

function readOutlineText({ reader, project }: ParseState): OutlineText {
  const color = reader.color('OutlineTextColor');
  reader.any('i32', 'OutlineTextWidth');
  reader.any('i32', 'OutlineTextHeight');
  const length = reader.layout('i32', 'OutlineTextLength', 1, 1000);
  const font = project.fonts[reader.index('OutlineFontIndex', project.fonts.length)];
  // The title is stored twice, coded and as a plain string; the coded copy is only checked.
  readLetterSet(reader, 'OutlineLetterIndex', font);
  readPacked(reader, { name: 'OutlineInfoType', length, choices: 4 });
  const choices = reader.layout('i32', 'OutlineInfoIndexCount', 1, 0x10000);
  readPacked(reader, { name: 'OutlineInfoIndex', length, choices });
  return { color, font, text: reader.string('OutlineTextString', length, length) };
}

function readHead(state: ParseState): OutlineRecord {
  const { reader, project } = state;
  const { offset } = reader;
  const flags = reader.any('u16', 'OutlineFlags');
  const distance = readSides(reader, 'OutlineDistance', 10_000);
  const frame = readSides(reader, 'OutlineFrame', 1000);
  readPoint(reader, 'OutlineExpandedXY', 10_000);
  reader.any('i32', 'OutlineExpandedCount');
  reader.index('OutlineExpandedIndex', project.expandedImages.length);
  return {
    offset,
    flags,
    distance,
    frame,
    curve: readPoint(reader, 'OutlineCurveXY', 100),
    backColor: reader.color('OutlineColor'),
    beginColor: reader.color('OutlineColor'),
    endColor: reader.color('OutlineColor'),
    shadow: readPoint(reader, 'OutlineShadowXY', 1000),
    shadowColor: reader.color('OutlineShadowColor'),
    borderColor: reader.color('OutlineBorderColor'),
    texts: readPerLanguage(
      state,
      () => readOutlineText(state),
      () => Boolean(flags & OutlineFlag.language),
    ),
    childCount: 0,
  };
}

/** Each record joins its parent before it is filled, so that a break keeps what precedes it. */
function readOutline(state: ParseState): void {
  const { reader, project } = state;
  const outline = readHead(state);
  project.outlines.push(outline);
  reader.items++;
  if (outline.flags & OutlineFlag.page) {
    outline.page = [];
    for (let left = reader.layout('i32', 'PageLineCount', 1, 1000); left > 0; left--) {
      const readHeight = (): number => reader.value('i32', 'PageLineHeight', 1, 200_000);
      const line: LineRecord = {
        heights: readPerLanguage(state, readHeight, () => true),
        fields: [],
      };
      outline.page.push(line);
      const fieldCount = reader.layout('i32', 'PageFieldCount', 0, 1000);
      reader.list(fieldCount, () => readField(state), line.fields);
    }
  }
  outline.childCount = reader.layout('i32', 'OutlineChildCount', 0);
}

function outlineSeeker(state: ParseState): (from: number) => boolean {
  return recordSeeker(state.reader, {
    // The high bytes of the flags and of the first distance are zero.
    mayStartAt: (data, start) =>
      data[start + 1] === 0 &&
      data[start + 4] === 0 &&
      data[start + 5] === 0 &&
      ALPHA_OFFSETS.every((offset) => data[start + offset] === 0xff),
    read: (reader) => readHead({ ...state, reader }),
    excused: 'OutlineExpandedIndex',
  });
}

/**
 * A break costs the rest of one page: reading goes on at the next outline that can be found.
 * That is also how the first is found, from `searchFrom`, when a break precedes the outlines.
 */
export function readOutlines(state: ParseState, searchFrom: number): void {
  const { reader, project } = state;
  const seekOutline = outlineSeeker(state);
  const isUnbroken = (): boolean => reader.breaks.length === 0;
  let awaited = 0;
  if (isUnbroken()) reader.survive(() => (awaited = reader.layout('i32', 'OutlineCount', 1)));
  if (!isUnbroken() && !seekOutline(searchFrom)) return;
  // Counts may have been lost with a break, so from then on only the end of the data stops this.
  while (!reader.cursor.atEnd || (awaited > 0 && isUnbroken())) {
    const start = reader.offset;
    const isSurplus = awaited <= 0 && isUnbroken();
    const isWhole = reader.survive(() => (isSurplus ? reader.expectEnd() : readOutline(state)));
    const last = project.outlines.at(-1);
    const outline = last?.offset === start ? last : undefined;
    if (isWhole) {
      awaited += (outline?.childCount ?? 0) - 1;
      continue;
    }
    if (!seekOutline(isSurplus ? start : start + 1)) return;
    // An outline ends with its child count, so that lies just before the next one.
    if (outline) outline.childCount = Math.max(0, reader.cursor.seek(reader.offset - 4).i32());
  }
}
