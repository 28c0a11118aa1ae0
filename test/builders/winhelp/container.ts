/** WinHelp's container and its B+ trees. */

import { ByteWriter } from '../byte-writer.ts';

const PAGE_SIZE = 512;
const LEAF_HEADER_SIZE = 8;

export const bytes = () => new ByteWriter();

/** A string stands for its Latin-1 bytes. */
export const raw = (text) => (typeof text === 'string' ? Buffer.from(text, 'latin1') : text);
export const stringZ = (text) => bytes().bytes(raw(text)).u8(0);
export const padded = (text, length) =>
  bytes()
    .bytes(raw(text))
    .zeros(length - text.length);

/** Entries that fill several leaves get an index page above them. */
export function tree(structure, entries) {
  const leaves = [[]];
  let used = LEAF_HEADER_SIZE;
  for (const entry of entries) {
    if (used + entry.length > PAGE_SIZE) {
      leaves.push([]);
      used = LEAF_HEADER_SIZE;
    }
    leaves.at(-1).push(entry);
    used += entry.length;
  }
  const pages = leaves.map((leaf, number) =>
    bytes()
      .u16(0, leaf.length, number - 1, number + 1 < leaves.length ? number + 1 : -1)
      .bytes(...leaf),
  );
  if (leaves.length > 1) pages.push(bytes().u16(0, 0, 0));
  return bytes()
    .u16(0x293b, 2, PAGE_SIZE)
    .bytes(padded(structure, 16))
    .u16(0, 0, pages.length - 1, -1, pages.length, leaves.length > 1 ? 2 : 1)
    .u32(entries.length)
    .bytes(...pages.map((page) => page.align(PAGE_SIZE)));
}

function internalFile(content) {
  return bytes()
    .u32(content.length + 9, content.length)
    .u8(0)
    .bytes(content);
}

/** `files` maps names to contents, which are stored in that order after the directory. */
export function container(files) {
  const stored = Object.entries(files)
    .filter(([, content]) => content !== undefined)
    .map(([name, content]) => ({ name, file: internalFile(raw(content)) }));
  const directoryAt = (start) => {
    let offset = start;
    const entries = stored.map(({ name, file }) => {
      offset += file.length;
      return stringZ(name).u32(offset - file.length);
    });
    return internalFile(tree('z4', entries));
  };
  const body = directoryAt(16 + directoryAt(0).length).bytes(...stored.map(({ file }) => file));
  return bytes()
    .u32(0x35f3f, 16, -1, 16 + body.length)
    .bytes(body)
    .done();
}
