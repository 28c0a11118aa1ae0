/** Writes whole help files. */

import { groupBy } from '../../../src/model/collections.ts';
import { bytes, container, padded, raw, stringZ, tree } from './container.ts';
import { fontFile } from './fonts.ts';
import { hashOf } from './text.ts';
import { topicFile } from './topic-file.ts';

const MINOR_VERSIONS = { '3.0': 15, 3.1: 21, mvb: 27, '4.0': 33 };

export const systemRecord = (type, data) => bytes().u16(type, data.length).bytes(raw(data));

export function windowRecord({ name, caption = '', background, bannerBackground }) {
  const flags = 6 | (background ? 0x100 : 0) | (bannerBackground ? 0x200 : 0);
  const colors = [background, bannerBackground].flatMap((color = [0, 0, 0]) => [...color, 0]);
  const record = bytes().u16(flags).zeros(10).bytes(padded(name, 9), padded(caption, 51));
  return systemRecord(6, record.zeros(10).u8(...colors));
}

/** A keyword table, named as `|${prefix}BTREE`. `hits` are pairs of a keyword and an offset. */
export function keywordFiles(prefix, hits) {
  const data = bytes();
  const entries = [...groupBy(hits, ([keyword]) => keyword)].map(([keyword, group]) => {
    const entry = stringZ(keyword).u16(group.length).u32(data.length);
    data.u32(...group.map(([, offset]) => offset));
    return entry;
  });
  return { [`|${prefix}DATA`]: data, [`|${prefix}BTREE`]: tree('i24', entries) };
}

function lookupFiles(marks, isVersion30) {
  const entries = (field, write) =>
    marks
      .filter((mark) => mark[field] !== undefined)
      .map((mark) => write(mark[field], mark.offset));
  const numbers = entries('mapNumber', (number, offset) => bytes().u32(number, offset));
  const windows = entries('window', (number, offset) => bytes().u32(offset, number));
  const contexts = entries('context', (name, offset) => bytes().u32(hashOf(name), offset));
  const hits = entries('keywords', (tables, offset) =>
    Object.entries(tables).flatMap(([prefix, words]) =>
      words.map((word) => [word, offset, prefix]),
    ),
  ).flat();
  return Object.assign(
    {
      '|CTXOMAP': bytes()
        .u16(numbers.length)
        .bytes(...numbers),
    },
    ...[...groupBy(hits, (hit) => hit[2])].map(([prefix, group]) => keywordFiles(prefix, group)),
    {
      '|VIOLA': windows.length > 0 ? tree('L4', windows) : undefined,
      '|TTLBTREE': tree(
        'Lz',
        entries('title', (title, at) => bytes().u32(at).bytes(stringZ(title))),
      ),
      '|CONTEXT': isVersion30 ? undefined : tree('L4', contexts),
    },
  );
}

/**
 * A topic has `title`, `body`, `macros`, `banner` (a count of records) and `window`; `previous` and
 * `next` (indexes); and `context`, `mapNumber` and `keywords` (`{KW: ['word']}`).
 * `start` is an index too. `files` add to the internal files, or replace them.
 */
export function helpFile({
  version = '4.0',
  flags = 0,
  statedFlags = flags,
  date = 0,
  title = 'Lantern',
  topics,
  start,
  phrases,
  system = [],
  files = {},
}) {
  const isVersion30 = version === '3.0';
  const { file, topicOffsets, marks } = topicFile(topics, { isVersion30, flags, ...phrases });
  const header = bytes().u16(0x36c, MINOR_VERSIONS[version], 1).u32(date).u16(statedFlags);
  if (isVersion30) header.bytes(stringZ(title));
  else header.bytes(systemRecord(1, stringZ(title)), ...system);
  if (!isVersion30 && start) header.bytes(systemRecord(3, bytes().u32(topicOffsets[start])));
  const numbered = bytes()
    .u32(topicOffsets[start ?? 0])
    .zeros(60)
    .u32(...topicOffsets);
  return container({
    ...phrases?.files,
    '|SYSTEM': header,
    '|TOPIC': file,
    '|TOMAP': isVersion30 ? numbered : undefined,
    '|FONT': fontFile([]),
    ...lookupFiles(marks, isVersion30),
    ...files,
  });
}

/** A picture container with one black pixel in each of `width` columns. */
export function blackBitmap(width = 1) {
  const pixels = bytes()
    .zeros(3 * width)
    .align(4);
  const record = bytes()
    .u8(6, 0)
    .u16(0, 0)
    .u8(2, 48)
    .u16(2 * width, 2, 0, 0, 2 * pixels.length, 0);
  return bytes()
    .latin1('lP')
    .u16(1)
    .u32(8)
    .bytes(record.u32(record.length + 8, 0), pixels)
    .done();
}
