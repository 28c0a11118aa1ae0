/** A contents tree for a book that has none, from its links and its reading order. */

import { cached } from '../model/collections.ts';
import type { Inline, Node } from '../model/nodes.ts';
import type { Target } from '../model/targets.ts';
import { shorten, textOf, tidy } from '../model/text.ts';
import { ownTitleOf } from './editions.ts';
import { destinationOf, type Library, pageAt } from './library.ts';
import type { Edition, NavEntry, TopicPage } from './types.ts';

const MAX_DEPTH = 6;
const LABEL_LENGTH = 80;
/** A link with no more than this many letters before it opens its line, as in "3. Options". */
const MENU_LEAD_IN = 4;

interface Jump {
  target: Target;
  text: string;
  /** It opens a line, as the items of a menu do and cross references in prose do not. */
  listed: boolean;
}

function jumpsInLine(children: Inline[], jumps: Jump[]): void {
  let letters = 0;
  for (const child of children) {
    if (child.type === 'break') letters = 0;
    if (child.type === 'text') letters += child.value.slice(0, 80).match(/\p{L}/gu)?.length ?? 0;
    if (child.type === 'link') {
      jumps.push({ target: child.target, text: textOf(child), listed: letters <= MENU_LEAD_IN });
    }
    if (child.type === 'picture') {
      for (const { target } of child.hotspots ?? []) jumps.push({ target, text: '', listed: true });
    }
  }
}

function jumpsIn(node: Node, jumps: Jump[] = []): Jump[] {
  if (node.type === 'paragraph') jumpsInLine(node.children, jumps);
  else if ('children' in node) for (const child of node.children) jumpsIn(child, jumps);
  return jumps;
}

class TreeBuilder {
  readonly #roots: NavEntry[] = [];
  readonly #edition: Edition;
  readonly #library: Library;
  readonly #placed = new Map<TopicPage, NavEntry>();
  /** Entries that the reading order puts after another one. */
  readonly #followers = new Map<NavEntry, NavEntry[]>();

  constructor(edition: Edition, library: Library) {
    this.#edition = edition;
    this.#library = library;
  }

  /** Breadth first, so that a topic goes under the highest menu that lists it. */
  addMenus(start: TopicPage): void {
    this.#roots.push(this.#place(start, start.title));
    const queue = [{ page: start, siblings: this.#roots, depth: 1 }];
    for (const { page, siblings, depth } of queue) {
      const jumps = jumpsIn(page.topic.content);
      const inProse = page === start ? jumps.filter(({ listed }) => !listed) : [];
      for (const { target, text } of [...jumps.filter(({ listed }) => listed), ...inProse]) {
        const found = this.#pageOf(target);
        const label = found && (ownTitleOf(found.topic) ?? shorten(tidy(text), LABEL_LENGTH));
        if (!found || !label || this.#placed.has(found)) continue;
        const child = this.#place(found, label);
        siblings.push(child);
        if (depth < MAX_DEPTH)
          queue.push({ page: found, siblings: child.children, depth: depth + 1 });
      }
    }
  }

  /** A topic that no menu lists follows the one before it; a whole such sequence is a branch. */
  addSequences(): void {
    const { pages } = this.#edition;
    const heads = [...pages.values()].filter(
      ({ topic }) => topic.next !== undefined && !pages.has(topic.previous ?? ''),
    );
    const walked = new Set<TopicPage>();
    for (const head of heads) {
      let siblings: NavEntry[] | undefined;
      let page: TopicPage | undefined = head;
      for (; page && !walked.has(page); page = pages.get(page.topic.next ?? '')) {
        walked.add(page);
        const placed = this.#placed.get(page);
        if (placed) siblings = cached(this.#followers, placed, () => []);
        else if (ownTitleOf(page.topic)) {
          const entry = this.#place(page, page.title);
          (siblings ?? this.#roots).push(entry);
          siblings ??= entry.children;
        }
      }
    }
  }

  finish(entries = this.#roots): NavEntry[] {
    return entries.flatMap((entry) => [
      { ...entry, children: this.finish(entry.children) },
      ...(this.#followers.get(entry) ?? []),
    ]);
  }

  #place(page: TopicPage, label: string): NavEntry {
    const entry = { label, destination: destinationOf(page), children: [] };
    this.#placed.set(page, entry);
    return entry;
  }

  #pageOf(target: Target): TopicPage | undefined {
    if (target.kind !== 'topic' || target.popup) return undefined;
    const isOwn = this.#library.find(target.file, this.#edition)[0]?.edition === this.#edition;
    return isOwn ? pageAt(this.#edition, target.address) : undefined;
  }
}

export function deriveContents(edition: Edition, library: Library): NavEntry[] {
  const builder = new TreeBuilder(edition, library);
  if (edition.start) builder.addMenus(edition.start);
  builder.addSequences();
  return builder.finish();
}
