/** Reads off each topic what navigation is worked out from: its lines, and where they lead. */

import { cached } from '../model/collections.ts';
import { openingHeadingOf } from '../model/opening-heading.ts';
import type { Target } from '../model/targets.ts';
import { tidy } from '../model/text.ts';
import type { Ledger } from './ledger.ts';
import { type Library, pageAt } from './library.ts';
import { type Line, type PageLink, readTopic, type TopicSurvey } from './lines.ts';
import { keywordKey } from './resolver.ts';
import { HUGE_LIST, MENU_ITEM } from './thresholds.ts';
import type { Edition, TopicPage } from './types.ts';

/** What is known of one book's topics before any link is resolved. */
export class Survey {
  readonly edition: Edition;
  /** Where the rules say what they did, if anyone asks. */
  readonly ledger?: Ledger;
  /** In the file's order. */
  readonly pages: TopicPage[];
  /** The pages that each keyword names, under its index's id and its `keywordKey`. */
  readonly #keywords = new Map<string, TopicPage[]>();
  readonly #finds = new Map<string | undefined, TopicPage[]>();
  readonly #library: Library;
  readonly #topics = new Map<TopicPage, TopicSurvey>();

  constructor(edition: Edition, library: Library, ledger?: Ledger) {
    this.edition = edition;
    this.ledger = ledger;
    this.pages = [...edition.pages.values()];
    this.#library = library;
    for (const { id, keywords } of edition.book.indexes ?? []) {
      for (const { text, hits } of keywords) {
        const pages = cached(this.#keywords, `${id}\0${keywordKey(text)}`, () => []);
        for (const { target } of hits) {
          if (target.kind === 'topic') pages.push(...this.pagesAt(target));
        }
      }
    }
  }

  of(page: TopicPage): TopicSurvey {
    return cached(this.#topics, page, () => readTopic(page, (target) => this.pagesAt(target)));
  }

  /** The pages of this book that a target leads to. */
  pagesAt(target: Target | undefined): TopicPage[] {
    if (target?.kind !== 'topic' && target?.kind !== 'keywords') return [];
    const { edition } = this;
    if (target.file && this.#library.find(target.file, edition)[0]?.edition !== edition) return [];
    if (target.kind === 'topic') {
      const page = pageAt(edition, target.address);
      return page ? [page] : [];
    }
    const keys = target.keywords.map((keyword) => `${target.index}\0${keywordKey(keyword)}`);
    const lists = keys.map((key) => this.#keywords.get(key) ?? []);
    // Uniting a huge list with each topic's own keywords would take quadratic time.
    const huge = lists.findIndex(({ length }) => length > HUGE_LIST);
    return huge >= 0
      ? cached(this.#finds, keys[huge], () => [...new Set(lists[huge])])
      : cached(this.#finds, keys.sort().join(), () => [...new Set(lists.flat())]);
  }
}

export function wordsOf({ text }: Line): string {
  return tidy(text);
}

export function isMenuItem({ to, popup, listed }: PageLink): boolean {
  return listed && !popup && to.length === 1;
}

/** How much of a topic's text is in lines that open with a link: from 0 to 1. */
export function menuShareOf({ lines }: TopicSurvey): number {
  let listed = 0;
  let prose = 0;
  for (const { length, links } of lines.slice(lines.length > 1 ? 1 : 0)) {
    const items = links.filter(isMenuItem).length;
    if (items > 0)
      listed += Math.max(Math.min(length, MENU_ITEM.longest), MENU_ITEM.shortest * items);
    else prose += length;
  }
  return listed / (listed + prose || 1);
}

/** A sentence, or what leads in to one, as opposed to a name. */
export function isSentence(words: string): boolean {
  return /(?<!\.\.)[.。;,]$/u.test(words);
}

/** The opening heading, if its words can be a name. */
export function headingOf(
  topic: TopicSurvey,
  below: 'weight' | 'endWeight' = 'weight',
): Line | undefined {
  const line = openingHeadingOf(topic, below);
  if (!line || line.isHeading) return line;
  const words = wordsOf(line);
  // "To fill the lamp," heads its steps where the whole of it is set as a heading.
  const leadsIn =
    words.endsWith(',') && line.endWeight === line.weight && line !== topic.lines.at(-1);
  return /\p{L}.|.\p{L}/u.test(words) && (leadsIn || !isSentence(words)) ? line : undefined;
}
