/** The first step: from the bytes of a help file to records that are shaped like the format. */

import type { Cursor } from '../../../binary/cursor.ts';
import { FormatError, type Reporter } from '../../../model/diagnostics.ts';
import { Container } from './container.ts';
import { readDirectory } from './directory.ts';
import { type FontTable, readFonts } from './fonts.ts';
import { type GroupRecord, readGroups } from './groups.ts';
import {
  type KeywordMacro,
  type KeywordTable,
  readKeywordMacros,
  readKeywordTables,
} from './keywords.ts';
import { PhraseExpander, readPhrases } from './phrases.ts';
import { salvageDirectory } from './salvage.ts';
import { readSystem, type SystemRecords } from './system.ts';
import { BLOCK_LAYOUTS, declaredLayout, TopicBlocks } from './topic-blocks.ts';
import { type LinkChain, readLinks } from './topic-links.ts';
import { readTopics, type TopicRecord } from './topics.ts';

/** A context hash or a map number, and the offset that it names. */
export interface OffsetEntry {
  key: number;
  offset: number;
}

export interface HelpFile {
  container: Container;
  system: SystemRecords;
  /** Going by how the topics are stored, which holds where |SYSTEM is lost. */
  isVersion30: boolean;
  fonts: FontTable;
  topics: TopicRecord[];
  /** |TOMAP: the offset of each topic number of version 3.0. Number 0 is the contents topic. */
  topicOffsets: number[];
  contexts: OffsetEntry[];
  mapNumbers: OffsetEntry[];
  /** |VIOLA: the number of the window that a topic opens in. */
  topicWindows: { offset: number; window: number }[];
  keywordTables: KeywordTable[];
  keywordMacros: KeywordMacro[];
  groups: GroupRecord[];
  /** |CHARSET, which some Japanese files of version 3.1 have. */
  charset?: number;
}

function openContainer(bytes: Uint8Array, report: Reporter): Container {
  const faultsBefore = report.diagnostics.length;
  const directory = readDirectory(bytes, report);
  const container = new Container(bytes, directory, report);
  const isWhole = container.bytes('|SYSTEM')?.[0] === 0x6c && container.bytes('|TOPIC')?.[4] === 12;
  if (isWhole && report.diagnostics.length === faultsBefore) return container;
  const salvaged = salvageDirectory(bytes, directory, report);
  const found = [...salvaged].filter(([name, offset]) => directory.get(name) !== offset);
  if (found.length > 0) {
    report.warn(
      'damaged',
      `the directory is damaged; a scan found ${found.length} of the parts that it lacks`,
    );
  }
  return new Container(bytes, salvaged, report);
}

/** Where the layout that |SYSTEM declares does not hold, takes the one that yields most. */
function findChain(file: Cursor, system: SystemRecords): { blocks: TopicBlocks; chain: LinkChain } {
  const declared = declaredLayout(system);
  const blocks = new TopicBlocks(file, declared);
  let best = { blocks, chain: readLinks(blocks) };
  if (best.chain.breaks.length === 0) return best;
  for (const layout of BLOCK_LAYOUTS.filter((other) => other !== declared)) {
    const blocks = new TopicBlocks(file, layout);
    const chain = readLinks(blocks);
    if (chain.links.length > best.chain.links.length) best = { blocks, chain };
  }
  return best;
}

function readOffsets(file: Cursor): number[] {
  return Array.from({ length: file.remaining >> 2 }, () => file.i32());
}

function readMapNumbers(file: Cursor): OffsetEntry[] {
  const count = file.atEnd ? 0 : file.u16();
  file.need(8 * count);
  return Array.from({ length: count }, () => ({ key: file.u32(), offset: file.i32() }));
}

export function readHelpFile(bytes: Uint8Array, report: Reporter): HelpFile {
  const container = openContainer(bytes, report);
  const system = readSystem(container);
  const text = container.read('|TOPIC', (file) => findChain(file, system));
  if (text === undefined) throw new FormatError('the part that holds its topics is lost');
  const { blocks, chain } = text;
  if (blocks.layout !== declaredLayout(system)) {
    report.warn('damaged', '|SYSTEM: it does not say how the topics are stored');
  }
  const topicOffsets = container.read('|TOMAP', readOffsets) ?? [];
  const titles =
    chain.breaks.length > 0
      ? container.tree('|TTLBTREE', (page) => ({
          offset: page.i32(),
          title: page.zeroTerminated(),
        }))
      : [];
  const phrases = new PhraseExpander(readPhrases(container, blocks.layout.isVersion30));
  const topics = readTopics(chain, { blocks, phrases, topicOffsets, titles, report });
  return {
    container,
    system,
    isVersion30: blocks.layout.isVersion30,
    fonts: readFonts(container),
    topics,
    topicOffsets,
    contexts: container.tree('|CONTEXT', (page) => ({ key: page.i32(), offset: page.i32() })),
    mapNumbers: container.read('|CTXOMAP', readMapNumbers) ?? [],
    topicWindows: container.tree(container.has('|Viola') ? '|Viola' : '|VIOLA', (page) => ({
      offset: page.i32(),
      window: page.i32(),
    })),
    keywordTables: readKeywordTables(container, system.keyIndexes),
    keywordMacros: readKeywordMacros(container),
    groups: readGroups(container),
    charset: container.read('|CHARSET', (file) => file.u8()),
  };
}
