/** Writes small .chm files. */

import { encode } from '../../src/text/code-pages.ts';
import { ByteWriter } from './byte-writer.ts';
import { writeLzx } from './lzx.ts';

export const INTERVAL = 0x10000;
const FRAME = 0x8000;
const STORAGE = '::DataSpace/Storage/MSCompressed/';

const bytesOf = (content) => (typeof content === 'string' ? Buffer.from(content) : content);

function number(value) {
  const groups = [value % 128];
  while ((value = Math.floor(value / 128)) > 0) groups.unshift(128 + (value % 128));
  return groups;
}

function compress(stream) {
  const frames = [];
  for (let at = 0; at < stream.length; at += INTERVAL) {
    const part = stream.subarray(at, at + INTERVAL);
    const padding = Buffer.alloc((FRAME - (part.length % FRAME)) % FRAME);
    frames.push(...writeLzx(Buffer.concat([part, padding]), { sizes: [INTERVAL] }));
  }
  const table = new ByteWriter().u32(2, frames.length, 8, 0x28).zeros(24);
  frames.reduce((start, frame) => (table.i64(start), start + frame.length), 0);
  return {
    [`${STORAGE}ControlData`]: new ByteWriter().u32(6).latin1('LZXC').u32(2, 2, 2, 1, 0).done(),
    [`${STORAGE}Content`]: Buffer.concat(frames),
    [`${STORAGE}Transform/{0}/InstanceData/ResetTable`]: table.done(),
  };
}

/** `members` maps whole names to text or bytes. `extra` are entries as [name, section, offset, length]. */
export function writeContainer(members, { isCompressed = false, extra = [] } = {}) {
  const entries = [...extra];
  const section = (files, index) => {
    let offset = 0;
    const parts = files.map(([name, content]) => {
      const bytes = bytesOf(content);
      entries.push([name, index, offset, bytes.length]);
      offset += bytes.length;
      return bytes;
    });
    return Buffer.concat(parts);
  };
  const all = Object.entries(members);
  const packed = all.filter(([name]) => isCompressed && name !== '/#SYSTEM');
  const storage = packed.length > 0 ? Object.entries(compress(section(packed, 1))) : [];
  const stored = section([...all.filter((each) => !packed.includes(each)), ...storage], 0);

  const listing = new ByteWriter();
  for (const [name, ...numbers] of entries) {
    const bytes = bytesOf(name);
    listing.bytes(number(bytes.length), bytes, ...numbers.map(number));
  }
  const chunk = new ByteWriter().latin1('PMGL').u32(2, 0, -1, -1).bytes(listing).u16(0);
  const directory = new ByteWriter()
    .latin1('ITSP')
    .u32(1, 84, 0, chunk.length)
    .zeros(64)
    .bytes(chunk);
  const base = 0x78 + directory.length;
  const header = new ByteWriter().latin1('ITSF').u32(3, 0x60, 1, 0, 0x409).zeros(32);
  for (const value of [0x60, 0x18, 0x78, directory.length, base, 0x1fe, base + stored.length, 0]) {
    header.i64(value);
  }
  return Buffer.concat([header.bytes(directory).done(), stored]);
}

/** Each item is [name, address, children], or the markup of an object's parameters. */
export function sitemap(items) {
  const param = (name, value) => (value ? `<param name="${name}" value="${value}">` : '');
  const object = (params) => `<LI><OBJECT type="text/sitemap">${params}</OBJECT>`;
  const lines = items.map((item) =>
    typeof item === 'string'
      ? object(item)
      : object(param('Name', item[0]) + param('Local', item[1])) +
        (item[2] ? sitemap(item[2]) : ''),
  );
  return `<UL>${lines.join('\r\n')}</UL>`;
}

export const page = (title, body, head = '') =>
  `<html><head><title>${title}</title>${head}</head><body>${body}</body></html>`;

/** The viewer's tables. `contents` are as a sitemap's items, and `keywords` are [levels, addresses or another keyword]. */
export function viewerMembers({ contents, keywords, alinks, numbers, encoding = 'windows-1252' }) {
  const [strings, topics, table, urls] = Array.from({ length: 4 }, () => new ByteWriter());
  strings.u8(0);
  const string = (text) => [strings.length, strings.bytes(encode(text, encoding)).u8(0)][0];
  const topic = (url, title) => {
    const index = topics.length / 16;
    topics.u32(0, title ? string(title) : -1, table.length, 6);
    table.u32(0, index, urls.length);
    urls.u32(0, 0).bytes(encode(url, encoding)).u8(0);
    return index;
  };
  const tree = (entries) => {
    const block = new ByteWriter().u16(0, entries.length).u32(-1, 0);
    for (const [levels, to] of entries) {
      const text = levels.join(', ');
      const isOther = typeof to === 'string';
      block.utf16(`${text}\0`).u16(isOther ? 2 : 0, levels.length - 1);
      block.u32(text.length - levels.at(-1).length, 0, isOther ? 1 : to.length);
      if (isOther) block.utf16(`${to}\0`);
      else block.u32(...to.map((url) => topic(url)));
      block.zeros(8);
    }
    const header = new ByteWriter().u16(0x293b, 0, 2048).zeros(42).u32(1252).zeros(24);
    return header.bytes(block.align(2048)).done();
  };
  const nodes = [];
  const node = ([name, url, children], at, siblings) => {
    const own = [
      0,
      (url ? 8 : 0) | (children ? 4 : 0),
      url ? topic(url, name) : string(name),
      0,
      0,
      0,
    ];
    nodes.push(own);
    if (children) own[5] = 4 + 24 * nodes.length;
    children?.forEach(node);
    if (siblings[at + 1]) own[4] = 4 + 24 * nodes.length;
  };
  contents?.forEach(node);
  const pairs = Object.entries(numbers ?? {}).flatMap(([key, url]) => [Number(key), string(url)]);
  return {
    ...(contents && { '/#TOCIDX': new ByteWriter().u32(4, ...nodes.flat()).done() }),
    ...(keywords && { '/$WWKeywordLinks/BTree': tree(keywords) }),
    ...(alinks && { '/$WWAssociativeLinks/BTree': tree(alinks) }),
    ...(numbers && { '/#IVB': new ByteWriter().u32(4 * pairs.length, ...pairs).done() }),
    '/#STRINGS': strings.done(),
    '/#TOPICS': topics.done(),
    '/#URLTBL': table.done(),
    '/#URLSTR': urls.done(),
  };
}

/** `files` maps paths to text or bytes. */
export function writeChm(files, options = {}) {
  const { title = 'Lamp', start, lcid = 0x409, encoding = 'windows-1252' } = options;
  const system = new ByteWriter().u32(3).u16(4, 4).u32(lcid);
  for (const [code, text] of [
    [3, title],
    [2, start],
  ].filter(([, text]) => text)) {
    const bytes = encode(`${text}\0`, encoding);
    system.u16(code, bytes.length).bytes(bytes);
  }
  const named = Object.entries(files).map(([path, content]) => [`/${path}`, content]);
  const members = {
    '/#SYSTEM': system.done(),
    ...viewerMembers(options),
    ...Object.fromEntries(named),
  };
  return writeContainer(members, options);
}
