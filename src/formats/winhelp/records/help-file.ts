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
import { BLOCK_LAYOUTS, type BlockLayout, declaredLayouts, TopicBlocks } from './topic-blocks.ts';
import { type LinkChain, readLinks } from './topic-links.ts';
import { readTopics, type TopicRecord } from './topics.ts';

const FIRST_TOPIC_NUMBER = 16;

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
  hasLostContexts: boolean;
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
  const container = new Container(bytes, report, directory);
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
  return new Container(bytes, report, salvaged);
}

interface TopicData {
  blocks: TopicBlocks;
  chain: LinkChain;
}

function readTopicData(file: Cursor, layout: BlockLayout): TopicData {
  const blocks = new TopicBlocks(file, layout);
  return { blocks, chain: readLinks(blocks) };
}

/** Where the stated size or the declared layout does not hold, takes the reading that yields most. */
function findTopicData(container: Container, system: SystemRecords): TopicData {
  const declared = declaredLayouts(system);
  const readings = container.read('|TOPIC', (file) => {
    const all = declared.map((layout) => readTopicData(file, layout));
    return all.sort((a, b) => b.chain.links.length - a.chain.links.length);
  });
  let best = readings?.[0];
  if (best === undefined) throw new FormatError('the part that holds its topics is lost');
  if (best.chain.breaks.length === 0) return best;
  const stated = best;
  for (const layout of new Set([...declared, ...BLOCK_LAYOUTS])) {
    const other = container.readUnsized('|TOPIC', (file) => readTopicData(file, layout));
    if (other && other.chain.links.length > best.chain.links.length) best = other;
  }
  if (best !== stated) {
    container.report.warn('damaged', '|TOPIC: its size or its compression is not as stated');
  }
  return best;
}

/** Version 3.0 numbers its topics in order, so a lost |TOMAP can be counted out again. */
function countTopicOffsets({ links }: LinkChain): number[] {
  const gap = links.findIndex((link) => link.followsGap);
  const headers = links.slice(0, gap < 0 ? undefined : gap).filter(({ kind }) => kind === 'header');
  const positions = headers.map(({ position }) => position);
  return [...new Array<number>(FIRST_TOPIC_NUMBER).fill(positions[0] ?? -1), ...positions];
}

function readOffsets(file: Cursor): number[] {
  return Array.from({ length: file.remaining >> 2 }, () => file.i32());
}

/** A fault costs the entries after it. */
function readMapNumbers(container: Container): OffsetEntry[] {
  const entries: OffsetEntry[] = [];
  container.read('|CTXOMAP', (file) => {
    const count = file.atEnd ? 0 : file.u16();
    while (entries.length < count) entries.push({ key: file.u32(), offset: file.i32() });
  });
  return entries;
}

export function readHelpFile(bytes: Uint8Array, report: Reporter): HelpFile {
  const container = openContainer(bytes, report);
  const system = readSystem(container);
  const { blocks, chain } = findTopicData(container, system);
  const { isVersion30 } = blocks.layout;
  const storedOffsets = container.read('|TOMAP', readOffsets) ?? [];
  const topicOffsets =
    isVersion30 && storedOffsets.length <= FIRST_TOPIC_NUMBER
      ? countTopicOffsets(chain)
      : storedOffsets;
  const titles =
    chain.breaks.length > 0
      ? container.tree('|TTLBTREE', (page) => ({
          offset: page.i32(),
          title: page.zeroTerminated(),
        }))
      : [];
  const phrases = new PhraseExpander(readPhrases(container, isVersion30));
  const topics = readTopics(chain, { blocks, phrases, topicOffsets, titles, report });
  const faultsBefore = report.diagnostics.length;
  const contexts = container.tree('|CONTEXT', (page) => ({ key: page.i32(), offset: page.i32() }));
  const hasLostContexts = contexts.length === 0 || report.diagnostics.length > faultsBefore;
  return {
    container,
    system,
    isVersion30,
    fonts: readFonts(container),
    topics,
    topicOffsets,
    contexts,
    hasLostContexts,
    mapNumbers: readMapNumbers(container),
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
