/** Names the topics of a file, and turns its offsets into topics and anchors. */

import { fingerprint } from '../../../model/assets.ts';
import { cached } from '../../../model/collections.ts';
import type { Location, TopicAddress } from '../../../model/targets.ts';
import type { Line } from '../records/display.ts';
import type { HelpFile, OffsetEntry } from '../records/help-file.ts';
import { linesOf, OFFSETS_PER_BLOCK, runsOf, type TopicRecord } from '../records/topics.ts';
import { countAtOrBefore } from '../sorted.ts';

const nameOfContext = (hash: number): string => `c-${(hash >>> 0).toString(16).padStart(8, '0')}`;
const nameOfMapNumber = (number: number): string => `m-${number}`;

function nameFromText(topic: TopicRecord): string {
  const runs = runsOf(topic).map(({ bytes }) => bytes);
  return `t-${fingerprint(Buffer.concat([topic.title, ...runs]), 12)}`;
}

export function isBlankLine({ items }: Line): boolean {
  return items.every((item) =>
    item.type === 'run' ? item.bytes.every((byte) => byte === 0x20) : item.type !== 'object',
  );
}

export class Places {
  readonly contexts: Record<number, Location>;
  readonly mapNumbers: Record<number, Location>;
  readonly #topics: TopicRecord[];
  readonly #isVersion30: boolean;
  readonly #ids = new Map<TopicRecord, string>();
  readonly #lines = new Map<TopicRecord, Line[]>();
  readonly #anchors = new Map<Line, string>();
  readonly #wanted = new Set<TopicRecord>();

  constructor({ topics, contexts, mapNumbers, isVersion30 }: HelpFile) {
    this.#topics = topics;
    this.#isVersion30 = isVersion30;
    this.#nameTopics([
      ...contexts.map(({ key, offset }) => ({ name: nameOfContext(key), offset })),
      ...mapNumbers.map(({ key, offset }) => ({ name: nameOfMapNumber(key), offset })),
    ]);
    this.contexts = this.#locateAll(contexts, nameOfContext);
    this.mapNumbers = this.#locateAll(mapNumbers, nameOfMapNumber);
  }

  idOf(topic: TopicRecord): string {
    return this.#ids.get(topic) ?? '';
  }

  /** Whether any place in the topic has been asked for. */
  isWanted(topic: TopicRecord): boolean {
    return this.#wanted.has(topic);
  }

  anchorOf(line: Line): string | undefined {
    return this.#anchors.get(line);
  }

  /** Undefined for an offset whose topic is lost, so that no link leads to a wrong one. */
  topicAt(offset: number | undefined): TopicRecord | undefined {
    if (offset === undefined) return undefined;
    const topic = this.#topics[countAtOrBefore(this.#topics, offset, ({ start }) => start) - 1];
    if (topic === undefined || offset <= topic.end) return topic;
    // The end of one block's text and the start of the next block are the same place.
    const isBlockStart = offset === Math.ceil(topic.end / OFFSETS_PER_BLOCK) * OFFSETS_PER_BLOCK;
    return isBlockStart && topic.records.length === 0 ? topic : undefined;
  }

  /** Call it before the topics are built: a place inside a topic leaves an anchor there. */
  locate(offset: number | undefined, anchorName?: string): Location | undefined {
    const topic = this.topicAt(offset);
    if (offset === undefined || topic === undefined) return undefined;
    this.#wanted.add(topic);
    const inner = this.#innerLine(topic, offset);
    if (inner === undefined) return { topic: this.idOf(topic) };
    const anchor = cached(this.#anchors, inner.line, () => anchorName ?? `line-${inner.number}`);
    return { topic: this.idOf(topic), anchor };
  }

  find(address: TopicAddress): Location | undefined {
    if ('context' in address) return this.contexts[address.context];
    if ('mapNumber' in address) return this.mapNumbers[address.mapNumber];
    return 'topic' in address ? address : undefined;
  }

  /** The first line with content from the offset on, unless that is the top of the topic. */
  #innerLine(topic: TopicRecord, offset: number): { line: Line; number: number } | undefined {
    if (this.#isVersion30 || offset === topic.start) return undefined;
    const lines = cached(this.#lines, topic, () =>
      linesOf(topic).filter((line) => !isBlankLine(line)),
    );
    const index = Math.min(
      countAtOrBefore(lines, offset, ({ end }) => end),
      lines.length - 1,
    );
    const line = lines[index];
    return line && index > 0 ? { line, number: index + 1 } : undefined;
  }

  #locateAll(entries: OffsetEntry[], nameOf: (key: number) => string): Record<number, Location> {
    const locations: Record<number, Location> = {};
    for (const { key, offset } of entries) {
      if (key in locations) continue;
      const location = this.locate(offset, nameOf(key));
      if (location) locations[key] = location;
    }
    return locations;
  }

  /** By a context name or a map number of its top, or else by its words. */
  #nameTopics(labels: { name: string; offset: number }[]): void {
    const names = new Map<TopicRecord, string>();
    for (const { name, offset } of labels) {
      const topic = this.topicAt(offset);
      if (topic === undefined || this.#innerLine(topic, offset)) continue;
      if (name <= (names.get(topic) ?? name)) names.set(topic, name);
    }
    const uses = new Map<string, number>();
    for (const topic of this.#topics) {
      const name = names.get(topic) ?? nameFromText(topic);
      const count = (uses.get(name) ?? 0) + 1;
      uses.set(name, count);
      this.#ids.set(topic, count === 1 ? name : `${name}-${count}`);
    }
  }
}
