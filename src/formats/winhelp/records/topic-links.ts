/** Walks the chain of TOPICLINK records, and picks it up again where it is broken. */

import { Cursor } from '../../../binary/cursor.ts';
import type { TopicBlocks } from './topic-blocks.ts';

const LINK_SIZE = 21;
const FIRST_POSITION = 12;
const NO_LINK = -1;

type LinkKind = 'header' | 'text' | 'row';
const KINDS: Readonly<Record<number, LinkKind>> = {
  1: 'text',
  2: 'header',
  0x20: 'text',
  0x23: 'row',
};

export interface TopicLink {
  kind: LinkKind;
  position: number;
  /** LinkData1. */
  commands: Uint8Array;
  /** LinkData2, perhaps with phrase codes. */
  storedText: Uint8Array;
  textLength: number;
  next: number;
  /** The index in the blocks' data past the record. */
  endIndex: number;
  /** Records before this one were lost. */
  followsGap: boolean;
}

export interface LinkChain {
  links: TopicLink[];
  /** The positions at which the chain broke. */
  breaks: number[];
}

/** The record at a position, if its sizes are consistent. The last of a cut file may be short. */
function linkAt(blocks: TopicBlocks, position: number): TopicLink | undefined {
  const { data, layout } = blocks;
  const index = blocks.indexOf(position);
  if (index === undefined) return undefined;
  const kind = KINDS[data[index + LINK_SIZE - 1] ?? 0];
  if (kind === undefined) return undefined;
  const header = new Cursor(data).seek(index);
  const size = header.i32();
  const textLength = header.i32();
  const nextBlock = header.skip(4).i32();
  const commandsEnd = header.i32();
  if (commandsEnd < LINK_SIZE || commandsEnd > size || textLength < 0) return undefined;
  const next = layout.isVersion30 && nextBlock > 0 ? position + nextBlock : nextBlock;
  const nextIndex = blocks.indexOf(next);
  const endIndex = index + size;
  if (nextIndex !== undefined && nextIndex > index && endIndex > nextIndex) return undefined;
  return {
    kind,
    position,
    commands: data.subarray(index + LINK_SIZE, index + commandsEnd),
    storedText: data.subarray(index + commandsEnd, endIndex),
    textLength,
    next,
    endIndex,
    followsGap: false,
  };
}

/** Whether the next record starts where this one ends, or else opens the following block. */
function leadsOn(blocks: TopicBlocks, { next, position, endIndex }: TopicLink): boolean {
  const nextIndex = blocks.indexOf(next) ?? -1;
  const opensNextBlock =
    blocks.isFirstLink(next) && blocks.blockNumber(next) === blocks.blockNumber(position) + 1;
  return nextIndex === endIndex || (nextIndex > endIndex && opensNextBlock);
}

/** The first record after a position that is clearly one. */
function findLink(blocks: TopicBlocks, after: number, firstIndex: number): TopicLink | undefined {
  for (let position = after + 1; position < blocks.end; position++) {
    if ((blocks.indexOf(position) ?? -1) < firstIndex) continue;
    const link = linkAt(blocks, position);
    if (link === undefined || link.endIndex > blocks.data.length) continue;
    if (blocks.isFirstLink(position) || leadsOn(blocks, link)) return link;
  }
  return undefined;
}

/** The chain ends in a header of no topic, which in version 3.0 leads to the end of the data. */
function endsChain(blocks: TopicBlocks, link: TopicLink): boolean {
  if (link.kind !== 'header') return false;
  return blocks.layout.isVersion30 ? link.endIndex >= blocks.data.length : link.next <= 0;
}

/** A record that runs past the end is the last of a cut file, unless sound ones lie inside it. */
function swallowsOthers(blocks: TopicBlocks, { position, endIndex }: TopicLink): boolean {
  return endIndex > blocks.data.length && findLink(blocks, position, 0) !== undefined;
}

export function readLinks(blocks: TopicBlocks): LinkChain {
  const chain: LinkChain = { links: [], breaks: [] };
  let previous: TopicLink | undefined;
  for (;;) {
    const expected = previous?.next ?? FIRST_POSITION;
    const firstIndex = previous?.endIndex ?? 0;
    let link =
      (blocks.indexOf(expected) ?? -1) >= firstIndex ? linkAt(blocks, expected) : undefined;
    if (link === undefined || swallowsOthers(blocks, link)) {
      const broken = previous?.position ?? FIRST_POSITION;
      link = findLink(blocks, broken, firstIndex);
      if (link !== undefined || expected !== NO_LINK) chain.breaks.push(broken);
      if (link === undefined) return chain;
      link.followsGap = blocks.indexOf(link.position) !== firstIndex;
    }
    if (endsChain(blocks, link)) {
      // The end mark is believed only where nothing follows it.
      if (findLink(blocks, link.position, link.endIndex) === undefined) return chain;
    }
    chain.links.push(link);
    previous = link;
  }
}
