import { Cursor } from '../../../binary/cursor.ts';
import { FormatError, type Reporter } from '../../../model/diagnostics.ts';

const MAGIC = 0x293b;
const HEADER_SIZE = 38;
const NO_PAGE = -1;
/** Where the header keeps its fields. */
const Header = { pageSize: 4, structure: 6, rootPage: 26, levels: 32, entryCount: 34 } as const;
const STRUCTURE_SIZE = 16;
/** Where a page keeps its fields. An index page names the page before all its keys. */
const Page = { entryCount: 2, firstChild: 4, nextLeaf: 6 } as const;

interface Tree {
  pages: Cursor;
  pageSize: number;
  rootPage: number;
  levels: number;
  entryCount: number;
}

function readHeader(file: Cursor): Tree {
  if (file.u16() !== MAGIC) throw new FormatError('it is no B+ tree', { offset: file.origin });
  const pageSize = file.seek(Header.pageSize).u16();
  const rootPage = file.seek(Header.rootPage).i16();
  const levels = file.seek(Header.levels).i16();
  const entryCount = file.seek(Header.entryCount).i32();
  return {
    pages: file.seek(HEADER_SIZE).slice(file.remaining),
    pageSize,
    rootPage,
    levels,
    entryCount,
  };
}

/** The last page may be cut short. */
function openPage({ pages, pageSize }: Tree, number: number, visited: Set<number>): Cursor {
  if (visited.has(number)) {
    throw new FormatError(`page ${number} leads back to itself`, { offset: pages.offset });
  }
  visited.add(number);
  pages.seek(number * pageSize);
  return pages.slice(Math.min(pageSize, pages.remaining));
}

/** The entries of a B+ tree's leaves, in order. A fault costs the rest of its page. */
export function readTree<Entry>(
  name: string,
  file: Cursor,
  readEntry: (page: Cursor) => Entry,
  report: Reporter,
): Entry[] {
  const entries: Entry[] = [];
  report.attempt(name, () => {
    const tree = readHeader(file);
    if (tree.levels === 0 && tree.entryCount === 0) return;
    const visited = new Set<number>();
    let number = tree.rootPage;
    for (let level = 1; level < tree.levels; level++) {
      number = openPage(tree, number, visited).seek(Page.firstChild).i16();
    }
    while (number !== NO_PAGE) {
      const page = openPage(tree, number, visited);
      const count = page.seek(Page.entryCount).u16();
      number = page.seek(Page.nextLeaf).i16();
      report.attempt(name, () => {
        for (let index = 0; index < count; index++) entries.push(readEntry(page));
      });
    }
    if (entries.length < tree.entryCount) {
      throw new FormatError(`${entries.length} of its ${tree.entryCount} entries can be read`, {
        offset: file.origin,
      });
    }
  });
  return entries;
}

/** The letters that describe a tree's entries, such as `Lz`; undefined where it is no tree. */
export function treeStructure(file: Uint8Array): string | undefined {
  const cursor = new Cursor(file);
  if (file.length < HEADER_SIZE || cursor.u16() !== MAGIC) return undefined;
  return String.fromCharCode(...cursor.seek(Header.structure).padded(STRUCTURE_SIZE));
}
