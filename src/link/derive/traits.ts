/** What pages may have in common, and the name for a group of pages that have it. */

import { cached } from '../../model/collections.ts';
import { shorten, tidy } from '../../model/text.ts';
import {
  FEW_FOUND,
  FITTING,
  LONGEST_GROUP_NAME,
  NAME_WORTH,
  NEARLY_ALL,
  SHORTEST_WORD,
  STEM_LENGTH,
} from '../thresholds.ts';
import type { TopicPage } from '../types.ts';
import type { Evidence } from './evidence.ts';

export interface Trait {
  /** How many pages have it. */
  count: number;
  /** How it reads as the name of a group, if it can be one. */
  name?: string;
  /** How good a name it is, from 0 to 1. */
  worth: number;
}

function capitalised(words: string, language: string): string {
  return words.charAt(0).toLocaleUpperCase(language) + words.slice(1);
}

/** The keyword "AND" is a name, and has nothing to do with the word "and". */
function keyOf(words: string): string {
  return words === words.toUpperCase() ? words : words.toLowerCase();
}

let segmenter: Intl.Segmenter | undefined;

/** Chinese and Japanese have no spaces. Their grammar is in single characters and in hiragana. */
function unspacedNounsIn(title: string): string[] {
  const NOUN = /[\p{sc=Han}\p{sc=Katakana}ー]{2}/u;
  if (!NOUN.test(title)) return [];
  segmenter ??= new Intl.Segmenter('ja', { granularity: 'word' });
  const segments = Array.from(segmenter.segment(title), ({ segment }) => segment);
  // A lone ideograph before a word is its prefix.
  const words = segments.map((word, at) =>
    /^\p{sc=Han}{2}$/u.test(`${segments[at - 1]}${word[0]}`) ? segments[at - 1] + word : word,
  );
  return words.filter((word) => NOUN.test(word) && !/\p{sc=Hiragana}/u.test(word));
}

export class Traits {
  readonly #language: string;
  readonly #known = new Map<string, Trait>();
  readonly #ofPages = new Map<TopicPage, Set<Trait>>();

  constructor(evidence: Evidence) {
    const { survey, pages } = evidence;
    this.#language = survey.edition.language;
    for (const page of pages) this.#ofPages.set(page, new Set());
    const keywords = this.#addKeywords(evidence);
    const nouns = new Set(
      pages.map(({ title }) => title.slice(title.lastIndexOf(' ') + 1).toLowerCase()),
    );
    evidence.sequences.forEach((sequence, number) => {
      for (const page of sequence) this.#add(page, `sequence ${number}`);
    });
    for (const page of pages) {
      this.#addTitle(page, keywords, nouns);
      for (const { to } of survey.of(page).jumps) {
        if (to.length > FEW_FOUND) this.#add(page, `links ${to.length} ${to[0]?.path}`);
        else for (const { path } of to) this.#add(page, `link ${path}`);
      }
      this.#add(page, `link ${page.path}`);
    }
  }

  /** Those that it shares with some other page. */
  of(page: TopicPage | undefined): Trait[] {
    return [...((page && this.#ofPages.get(page)) ?? [])].filter(({ count }) => count > 1);
  }

  /** The trait that most of `pages` have, and few of the others that `counts` has counted. */
  nameOf(
    pages: (TopicPage | undefined)[],
    counts: Map<Trait, number>,
    isTelling: (trait: Trait) => boolean,
  ): Trait | undefined {
    let best: Trait | undefined;
    let bestScore = 0;
    const titles = pages.map((page) => page?.title.toLowerCase() ?? '');
    for (const [trait, count] of this.count(pages)) {
      if (trait.name === undefined || !isTelling(trait) || count < 2 || count < pages.length / 2)
        continue;
      const fit = (2 * count) / (pages.length + (counts.get(trait) ?? count));
      if (fit < FITTING * trait.worth ** -0.5 && count < NEARLY_ALL * pages.length) continue;
      // The words that the titles use are the words that readers will look for.
      const stem = trait.name.toLowerCase().slice(0, STEM_LENGTH);
      const inTitles = titles.filter((title) => title.includes(stem)).length / titles.length;
      const score = (fit + count / pages.length + inTitles) * trait.worth;
      if (score > bestScore) [best, bestScore] = [trait, score];
    }
    return best;
  }

  /** Two words that most of `pages` have one of, and that few other pages have. */
  pairOf(pages: (TopicPage | undefined)[], counts: Map<Trait, number>): Trait[] {
    const own = this.count(pages);
    const isOwn = (trait: Trait): boolean =>
      trait.name?.includes(' ') === false &&
      (own.get(trait) ?? 0) >= FITTING * (counts.get(trait) ?? 0);
    const commonestIn = (some: typeof pages): Trait | undefined =>
      [...this.count(some)]
        .filter(([trait, count]) => count > 1 && isOwn(trait))
        .sort(([a, many], [b, more]) => more * b.worth - many * a.worth)[0]?.[0];
    const without = (some: typeof pages, trait?: Trait): typeof pages =>
      some.filter((page) => !trait || !this.of(page).includes(trait));
    const first = commonestIn(pages);
    const others = without(pages, first);
    const second = commonestIn(others);
    const isMost = without(others, second).length <= pages.length / 2;
    return first && second && isMost ? [first, second] : [];
  }

  count(pages: (TopicPage | undefined)[]): Map<Trait, number> {
    const counts = new Map<Trait, number>();
    for (const page of pages) {
      for (const trait of this.of(page)) counts.set(trait, (counts.get(trait) ?? 0) + 1);
    }
    return counts;
  }

  #add(page: TopicPage, key: string, name?: string, worth = 0): void {
    const traits = this.#ofPages.get(page);
    const trait = cached(this.#known, key, (): Trait => ({ count: 0, worth: 0 }));
    if (name && worth > trait.worth) {
      trait.name = shorten(capitalised(name, this.#language), LONGEST_GROUP_NAME);
      trait.worth = worth;
    }
    if (!traits || traits.has(trait)) return;
    traits.add(trait);
    trait.count += 1;
  }

  /** Gives the words that the visible keywords are made of. */
  #addKeywords({ survey }: Evidence): Set<string> {
    const words = new Set<string>();
    for (const { id, visible, keywords } of survey.edition.book.indexes ?? []) {
      for (const { text, hits } of keywords) {
        const whole = tidy(text).replace(/[,:]$/, '');
        const [head = whole, part] = whole.split(/[,:](?![:\\])\s*/);
        // Messages are indexed by their numbers, which begin alike.
        const [, code] = /^(\p{L}{1,4}\d)\d{2,}$/u.exec(whole) ?? [];
        for (const page of hits.flatMap(({ target }) => survey.pagesAt(target))) {
          if (!visible) this.#add(page, `${id} ${whole.toLowerCase()}`);
          else if (code)
            this.#add(page, `code ${code}`, whole.replace(/(?<=\d.*)\d/g, 'x'), NAME_WORTH.code);
          else {
            this.#add(page, `words ${keyOf(head)}`, head, NAME_WORTH.keyword);
            if (part) this.#add(page, `words ${keyOf(part)}`, part, NAME_WORTH.subKeyword);
          }
        }
        if (visible) words.add(keyOf(head));
      }
    }
    return words;
  }

  #addTitle(page: TopicPage, keywords: Set<string>, nouns: Set<string>): void {
    const { title } = page;
    const [, prefix] = /^(.{3,}?)(?::+| [-–—]+ )./u.exec(title) ?? [];
    if (prefix) this.#add(page, `prefix ${prefix.toLowerCase()}`, prefix.trim(), NAME_WORTH.prefix);
    const [, aside] = /\(([^()\d]{3,}?)[\s\d]*\)$/u.exec(title) ?? [];
    if (aside) this.#add(page, `aside ${aside.toLowerCase()}`, aside, NAME_WORTH.aside);
    const words = title.replace(/\s*\(.*\)$/, '').match(/[\p{L}\p{N}_'’-]+/gu) ?? [];
    for (const word of words) {
      const key = keyOf(word);
      if (word.length >= SHORTEST_WORD || keywords.has(key)) this.#add(page, `words ${key}`);
    }
    for (const noun of unspacedNounsIn(title))
      this.#add(page, `words ${noun}`, noun, NAME_WORTH.stem);
    const [first = '', second] = words;
    const last = words.at(-1) ?? '';
    if (second === undefined) {
      // The first part of a name such as midiOutOpen or WM_CLOSE.
      const [stem] =
        /^(?:\p{Lu}+_|\p{Lu}{2,}(?=\p{Lu}\p{Ll})|\p{Lu}?\p{Ll}{2,}(?=\p{Lu}|_))/u.exec(first) ?? [];
      if (stem) this.#add(page, `stem ${stem}`, stem.replace(/_$/, ''), NAME_WORTH.stem);
      return;
    }
    // "Printing" names the titles that begin with it, and "Using" does not.
    const isNoun = first.length >= SHORTEST_WORD && nouns.has(first.toLowerCase());
    this.#add(page, `first ${first.toLowerCase()}`, isNoun ? first : '', NAME_WORTH.firstWord);
    // A group of commands is called "Commands", where the book itself has that plural.
    const kind = nouns.has(`${last.toLowerCase()}s`) ? `${last}s` : last;
    if (last.length >= SHORTEST_WORD)
      this.#add(page, `last ${last.toLowerCase()}`, kind, NAME_WORTH.lastWord);
    if (words.length > 2) {
      const ending = words.slice(-2).join(' ');
      const isName = words.slice(-2).every((word) => word.length > 2);
      this.#add(page, `last ${ending.toLowerCase()}`, isName ? ending : '', NAME_WORTH.lastWords);
    }
  }
}
