/** Finds the internal files of a help file by their content, where the directory fails. */

import { hasSignature } from '../../../binary/cursor.ts';
import type { Reporter } from '../../../model/diagnostics.ts';
import { limits } from '../../../model/limits.ts';
import { isPictureContainer } from '../pictures/detect.ts';
import { treeStructure } from './btree.ts';
import { type Directory, FILE_HEADER_SIZE, readDirectoryAt } from './directory.ts';
import { MEDIA_VIEW_DESCRIPTOR_SIZE, OLD_DESCRIPTOR_SIZE } from './fonts.ts';
import { LAST_MINOR_OF_30 } from './system.ts';

/** Compilers reserve little more than a file uses. */
const GREATEST_SLACK = 4096;

interface Candidate {
  offset: number;
  /** Where the next FILEHEADER would stand. */
  end: number;
  size: number;
  data: Uint8Array;
}

const u16 = (data: Uint8Array, at: number): number => (data[at] ?? 0) | ((data[at + 1] ?? 0) << 8);
const i32 = (data: Uint8Array, at: number): number => u16(data, at) | (u16(data, at + 2) << 16);

/** Every place that could hold a FILEHEADER. */
function findCandidates(bytes: Uint8Array): Candidate[] {
  const candidates: Candidate[] = [];
  const last = bytes.length - FILE_HEADER_SIZE;
  for (let offset = 16; offset < last && candidates.length < limits['repeat count']; offset++) {
    const flags = bytes[offset + 8];
    if (flags !== 0 && flags !== 4) continue;
    const reserved = i32(bytes, offset);
    const size = i32(bytes, offset + 4);
    const slack = reserved - size - FILE_HEADER_SIZE;
    if (size <= 0 || slack < 0 || slack > GREATEST_SLACK) continue;
    const start = offset + FILE_HEADER_SIZE;
    const data = bytes.subarray(start, start + size);
    candidates.push({ offset, end: offset + reserved, size, data });
  }
  return candidates;
}

function isPhrases({ data }: Candidate): boolean {
  const tableSize = 2 * (u16(data, 0) + 1);
  return u16(data, 2) === 0x100 && (u16(data, 4) === tableSize || u16(data, 8) === tableSize);
}

function isPhraseIndex({ data, size }: Candidate): boolean {
  const count = i32(data, 4);
  return (
    i32(data, 0) === 1 && size >= 28 && count > 0 && count <= i32(data, 12) && i32(data, 20) === 0
  );
}

function isFontTable({ data, size }: Candidate): boolean {
  const [count = 0, facesAt = 0, descriptorsAt = 0] = [2, 4, 6].map((at) => u16(data, at));
  const descriptorSize = facesAt === 8 ? OLD_DESCRIPTOR_SIZE : MEDIA_VIEW_DESCRIPTOR_SIZE;
  const descriptorsEnd = descriptorsAt + count * descriptorSize;
  return (
    [8, 12, 16].includes(facesAt) && count > 0 && facesAt < descriptorsAt && descriptorsEnd <= size
  );
}

function nameCandidates(candidates: Candidate[]): Record<string, Candidate | undefined> {
  const trees = (structure: RegExp): Candidate[] =>
    candidates.filter(({ data }) => structure.test(treeStructure(data) ?? ''));
  const byEnd = new Map(candidates.map((candidate) => [candidate.end, candidate]));
  const before = (next?: Candidate): Candidate | undefined => next && byEnd.get(next.offset);

  const system = candidates.find(({ data }) => hasSignature(data, 'l\x03') && u16(data, 4) === 1);
  const isVersion30 = system !== undefined && u16(system.data, 2) <= LAST_MINOR_OF_30;
  const topic = candidates.find(({ data }) => i32(data, 0) === -1 && i32(data, 4) === 12);
  const phraseIndex = candidates.find(isPhraseIndex);
  // Microsoft's compilers write the data of a keyword table, then its map, then its tree. Only
  // the table of K keywords has a map.
  const keywordTrees = trees(/^[Fi]24$/);
  const mainTree = keywordTrees.find((tree) => {
    const map = before(tree);
    return map !== undefined && map.size === 2 + 6 * u16(map.data, 0);
  });
  const linkTree = keywordTrees.find((tree) => tree !== mainTree);
  return {
    '|SYSTEM': system,
    '|TOPIC': topic,
    '|TOMAP': isVersion30 ? candidates.find(({ offset }) => offset === topic?.end) : undefined,
    '|Phrases': candidates.find(isPhrases),
    '|PhrIndex': phraseIndex,
    '|PhrImage': phraseIndex && candidates.find(({ size }) => size === i32(phraseIndex.data, 16)),
    '|FONT': candidates.find((candidate) => isFontTable(candidate) && before(candidate)),
    '|CTXOMAP': candidates.find(({ data, size }) => size > 2 && size === 2 + 8 * u16(data, 0)),
    '|TTLBTREE': trees(/^Lz$/)[0],
    // |VIOLA is built alike, and comes first.
    '|CONTEXT': trees(/^L4$/).at(-1),
    '|KWBTREE': mainTree,
    '|KWDATA': before(before(mainTree)),
    '|AWBTREE': linkTree,
    '|AWDATA': before(linkTree),
  };
}

/** Pictures do not say their numbers, so they come back as baggage, apart from their topics. */
function addStrayPictures(directory: Directory, candidates: Candidate[]): void {
  const taken = new Set(directory.values());
  let count = 0;
  let end = 0;
  for (const candidate of candidates) {
    if (candidate.offset < end || !isPictureContainer(candidate.data)) continue;
    end = candidate.end;
    if (!taken.has(candidate.offset)) directory.set(`found-${++count}.shg`, candidate.offset);
  }
}

/** Adds to a directory what a scan of the file finds. */
export function salvageDirectory(bytes: Uint8Array, known: Directory, report: Reporter): Directory {
  const candidates = findCandidates(bytes);
  const lost = candidates.find(({ data }) => treeStructure(data) === 'z4');
  const directory = new Map([
    ...(lost ? readDirectoryAt(bytes, lost.offset, report) : []),
    ...known,
  ]);
  const offsets = new Set(candidates.map(({ offset }) => offset));
  const taken = new Set(directory.values());
  for (const [name, candidate] of Object.entries(nameCandidates(candidates))) {
    if (candidate === undefined || offsets.has(directory.get(name) ?? -1)) continue;
    const isEssential = name === '|SYSTEM' || name === '|TOPIC';
    if (isEssential || !taken.has(candidate.offset)) directory.set(name, candidate.offset);
  }
  addStrayPictures(directory, candidates);
  return directory;
}
