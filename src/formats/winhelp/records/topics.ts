/** Gathers the records of |TOPIC into topics, and counts the offsets that other tables use. */

import { Cursor } from '../../../binary/cursor.ts';
import { FormatError, type Reporter } from '../../../model/diagnostics.ts';
import { countAtOrBefore } from '../sorted.ts';
import { DisplayReader, type DisplayRecord, type Line, type Run } from './display.ts';
import type { PhraseExpander } from './phrases.ts';
import type { TopicBlocks } from './topic-blocks.ts';
import type { LinkChain, TopicLink } from './topic-links.ts';
import { readStrings } from './values.ts';

export const OFFSETS_PER_BLOCK = 0x8000;
const MOST_TOPICS_PER_BLOCK = 400;
const NONE = -1;
const NO_TOPIC_NUMBER = 0xffff;

/** An offset is a TOPICOFFSET, or in version 3.0 a TOPICPOS: what the file's tables hold. */
export interface TopicRecord {
  start: number;
  end: number;
  /** Counted from 0, as MediaView's groups do. */
  number?: number;
  title: Uint8Array;
  macros: Uint8Array[];
  /** The offsets of its neighbours in a browse sequence. */
  previous?: number;
  next?: number;
  /** The positions of the records that do not scroll. */
  banner?: { start: number; end: number };
  records: DisplayRecord[];
  /** Why and where in the file the commands of a record could not be read. */
  faults: { message: string; offset: number }[];
}

export interface TitleEntry {
  offset: number;
  title: Uint8Array;
}

export interface TopicSources {
  blocks: TopicBlocks;
  phrases: PhraseExpander;
  /** |TOMAP: the offset of each topic number of version 3.0. */
  topicOffsets: number[];
  /** |TTLBTREE, which repeats the headers' titles. It mends a broken chain of records. */
  titles: TitleEntry[];
  report: Reporter;
}

export function linesOf({ records }: TopicRecord): Line[] {
  const lines: Line[] = [];
  for (const { paragraphs } of records) {
    for (const paragraph of paragraphs) for (const line of paragraph.lines) lines.push(line);
  }
  return lines;
}

export function runsOf(topic: TopicRecord): Run[] {
  const runs: Run[] = [];
  for (const { items } of linesOf(topic)) {
    for (const item of items) if (item.type === 'run') runs.push(item);
  }
  return runs;
}

function readHeader30(topic: TopicRecord, header: Cursor, topicOffsets: number[]): void {
  const neighbour = (): number | undefined => {
    const number = header.slice(4).u16();
    return number === NO_TOPIC_NUMBER ? undefined : topicOffsets[number];
  };
  topic.previous = neighbour();
  topic.next = neighbour();
}

function readHeader(topic: TopicRecord, header: Cursor): void {
  const optional = (): number | undefined => {
    const value = header.i32();
    return value === NONE ? undefined : value;
  };
  topic.previous = optional();
  topic.next = optional();
  topic.number = header.i32();
  const start = optional();
  if (start !== undefined) topic.banner = { start, end: optional() ?? Infinity };
}

class TopicGatherer {
  readonly topics: TopicRecord[] = [];
  readonly #sources: TopicSources;
  readonly #display: DisplayReader;
  readonly #isVersion30: boolean;
  #block = 0;
  /** The offset of the next character. */
  #offset = 0;
  /** Where the last text ended, which may be in the block before. A topic starts there. */
  #textEnd = 0;
  /** Records of this block were lost, so the count of characters runs behind. */
  #isAdrift = false;

  constructor(sources: TopicSources) {
    this.#sources = sources;
    this.#isVersion30 = sources.blocks.layout.isVersion30;
    this.#display = new DisplayReader(this.#isVersion30);
  }

  add(link: TopicLink): void {
    const { blocks, phrases, report } = this.#sources;
    this.#advanceTo(link);
    const offset = blocks.fileOffset(link.position);
    try {
      const text = phrases.expand(link.storedText, link.textLength);
      if (link.kind === 'header') this.#addHeader(link, text);
      else this.#addDisplay(link, text);
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      report.warn(error.code, `|TOPIC: ${error.message}`, { offset });
    }
  }

  #advanceTo(link: TopicLink): void {
    const { blocks } = this.#sources;
    const block = blocks.blockNumber(link.position);
    if (this.#isVersion30) {
      this.#offset = this.#textEnd = link.position;
      return;
    }
    if (block !== this.#block) {
      this.#block = block;
      this.#offset = block * OFFSETS_PER_BLOCK;
      this.#isAdrift = false;
    }
    if (link.followsGap) {
      this.#textEnd = this.#offset;
      this.#isAdrift = !blocks.isFirstLink(link.position);
    }
  }

  #addHeader(link: TopicLink, text: Uint8Array): void {
    const strings = new Cursor(text);
    const title = strings.zeroTerminated();
    if (this.#isAdrift && title.length > 0) this.#realign(title);
    const topic = this.#open(this.#textEnd, title);
    topic.macros = readStrings(strings);
    const header = new Cursor(link.commands).skip(4);
    if (this.#isVersion30) readHeader30(topic, header, this.#sources.topicOffsets);
    else readHeader(topic, header);
  }

  #addDisplay(link: TopicLink, text: Uint8Array): void {
    const topic =
      (link.followsGap ? this.#resume() : this.topics.at(-1)) ??
      this.#open(this.#offset, new Uint8Array());
    const record = this.#display.read(link, text, this.#offset);
    topic.records.push(record);
    if (record.fault !== undefined) {
      const offset = this.#sources.blocks.fileOffset(link.position);
      topic.faults.push({ message: record.fault, offset });
    }
    this.#offset += record.length;
    topic.end = this.#textEnd = this.#offset;
  }

  #open(start: number, title: Uint8Array): TopicRecord {
    const topic = { start, end: this.#offset, title, macros: [], records: [], faults: [] };
    this.topics.push(topic);
    return topic;
  }

  /** The topic for text after a gap: the table of titles tells whether a header was lost too. */
  #resume(): TopicRecord | undefined {
    const current = this.topics.at(-1);
    const { titles } = this.#sources;
    const entry = titles[countAtOrBefore(titles, this.#offset, ({ offset }) => offset) - 1];
    if (entry === undefined || (current && entry.offset < current.end)) return current;
    return this.#open(entry.offset, entry.title);
  }

  /** Takes the count of characters from the table of titles. */
  #realign(title: Uint8Array): void {
    const { titles } = this.#sources;
    const blockEnd = (this.#block + 1) * OFFSETS_PER_BLOCK;
    const first = countAtOrBefore(titles, this.#offset - 1, ({ offset }) => offset);
    const entry = titles
      .slice(first, first + MOST_TOPICS_PER_BLOCK)
      .find((entry) => entry.offset <= blockEnd && Buffer.compare(entry.title, title) === 0);
    if (entry === undefined) return;
    this.#offset = this.#textEnd = entry.offset;
    this.#isAdrift = false;
  }
}

export function readTopics({ links, breaks }: LinkChain, sources: TopicSources): TopicRecord[] {
  const { blocks, phrases, report } = sources;
  const gatherer = new TopicGatherer(sources);
  for (const link of links) gatherer.add(link);
  for (const position of breaks) {
    report.warn('damaged', `|TOPIC: the text breaks off in block ${blocks.blockNumber(position)}`, {
      offset: blocks.fileOffset(position),
    });
  }
  if (phrases.missingCount > 0) {
    report.warn(
      'damaged',
      `|TOPIC: ${phrases.missingCount} words are not in the table of phrases, and show as "?"`,
    );
  }
  return gatherer.topics;
}
