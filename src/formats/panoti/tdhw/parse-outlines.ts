/** Tables 3.14 to 3.16: the outlines and their pages. */

import { counted } from '../../../model/text.ts';
import { MAX_LETTERS } from '../coded-text.ts';
import { RecordReader } from '../record-reader.ts';
import { recordSeeker } from '../resync.ts';
import { readField } from './parse-field.ts';
import { readPerLanguage, readPoint, readSides, type ParseState } from './parse-values.ts';
import { OutlineFlag, type LineRecord, type OutlineRecord, type OutlineText } from './records.ts';

/** From the start of an outline to the alpha bytes of its three colours and its first text's. */
const ALPHA_OFFSETS = [61, 65, 69, 89];

/** The title is stored twice: coded, and then as a plain string. */
function passCodedTitle({ reader, reading }: ParseState): void {
  const letterCount = reader.count('OutlineLetterIndexCount', 1, MAX_LETTERS);
  reader.bytes('OutlineLetterIndex', 4 * letterCount);
  reader.file('OutlineInfoType');
  const counts = {
    OutlineLetterIndexCount: letterCount,
    OutlineInfoIndexCount: reader.any('i32', 'OutlineInfoIndexCount'),
  };
  if (counts[reading.titleIndex] > 1) reader.file('OutlineInfoIndex');
}

function readOutlineText(state: ParseState): OutlineText {
  const { reader, project } = state;
  const color = reader.color('OutlineTextColor');
  reader.size('OutlineText', { used: false });
  const length = reader.value('i32', 'OutlineTextLength', { min: 1, max: 1000, used: false });
  const font = reader.choice('i32', 'OutlineFontIndex', project.fonts);
  passCodedTitle(state);
  return { color, font, text: reader.string('OutlineTextString', length, length) };
}

function readHead(state: ParseState): OutlineRecord {
  const { reader } = state;
  const { offset } = reader;
  const flags = reader.any('u16', 'OutlineFlags');
  // The sidebar has the site's spacing and its icons.
  const distance = readSides(reader, 'OutlineDistance', { max: 10_000, used: false });
  const frame = readSides(reader, 'OutlineFrame', { max: 1000, used: false });
  readPoint(reader, 'OutlineExpandedXY', { max: 10_000, used: false });
  reader.any('i32', 'OutlineExpandedCount');
  reader.any('i32', 'OutlineExpandedIndex');
  return {
    offset,
    flags,
    distance,
    frame,
    curve: readPoint(reader, 'OutlineCurveXY', { max: 100, used: flags & OutlineFlag.round }),
    backColor: reader.color('OutlineColor'),
    beginColor: reader.color('OutlineColor'),
    endColor: reader.color('OutlineColor'),
    shadow: readPoint(reader, 'OutlineShadowXY', { max: 1000, used: flags & OutlineFlag.shadow }),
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
    for (let left = reader.count('PageLineCount', 1, 1000); left > 0; left--) {
      const readHeight = (): number => reader.value('i32', 'PageLineHeight', { max: 200_000 });
      const line: LineRecord = {
        heights: readPerLanguage(state, readHeight, () => true),
        fields: [],
      };
      outline.page.push(line);
      const fieldCount = reader.count('PageFieldCount', 0, 1000);
      reader.list(fieldCount, () => readField(state), line.fields);
    }
  }
  outline.childCount = reader.value('i32', 'OutlineChildCount', { min: 0 });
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
  });
}

function standsAtOutline(state: ParseState): boolean {
  const { data, position } = state.reader.cursor;
  const reader = new RecordReader(data, position);
  return (
    reader.survive(() => readHead({ ...state, reader })) && !reader.doubts.has('OutlineTextLength')
  );
}

/**
 * Outlines are read until the data ends, whatever the counts say. A break costs the rest of one
 * page: reading goes on at the next outline that can be found. That is also how the first is found,
 * from `searchFrom`, when a break precedes the outlines.
 */
export function readOutlines(state: ParseState, searchFrom: number): void {
  const { reader, project } = state;
  const { outlines } = project;
  const seekOutline = outlineSeeker(state);
  const isUnbroken = (): boolean => reader.breaks.length === 0;
  const { offset } = reader;
  let stated = 0;
  if (isUnbroken()) reader.survive(() => (stated = reader.any('i32', 'OutlineCount')));
  if (!isUnbroken() && !seekOutline(searchFrom)) return;
  let awaited = stated;
  while (!reader.cursor.atEnd || (awaited > 0 && outlines.length === 0 && isUnbroken())) {
    const start = reader.offset;
    const isJunk = awaited <= 0 && isUnbroken() && !standsAtOutline(state);
    const isWhole = reader.survive(() => (isJunk ? reader.expectEnd() : readOutline(state)));
    const outline = outlines.at(-1)?.offset === start ? outlines.at(-1) : undefined;
    if (isWhole) {
      awaited += (outline?.childCount ?? 0) - 1;
      continue;
    }
    if (!seekOutline(start + 1)) return;
    // An outline ends with its child count, so that lies just before the next one.
    if (outline) outline.childCount = Math.max(0, reader.cursor.seek(reader.offset - 4).i32());
  }
  // Section 13.1 leaves room for a count that includes the children.
  if (!isUnbroken() || awaited === 0 || stated === outlines.length) return;
  const message = `the counts call for ${counted(outlines.length + awaited, 'outline')}, but the file has ${outlines.length}`;
  reader.note('OutlineCount', message, offset);
}
