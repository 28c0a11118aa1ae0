/** Finds a query's words in a topic, and the place and the passage that answer it best. */

import type { Section, TopicRow } from '../../../shared/search/tables.ts';
import type { TermOf } from '../../../shared/search/terms.ts';
import { isPaired, keyOf, piecesOf, TOKEN } from '../../../shared/search/tokens.ts';
import { mergeSpans, type Span } from '../words.ts';
import type { Query } from './query.ts';

export interface Marked {
  text: string;
  spans: Span[];
}

export interface Passage {
  title: Marked;
  /** The heading or the keyword that answers better than the title. */
  place?: Marked;
  anchor?: string;
  excerpt: Marked;
  /** The query's words as the topic spells them. */
  forms: string[];
}

interface Occurrence {
  start: number;
  end: number;
  /** A bit for each word of the query that this is. */
  words: number;
}

/** In characters. Chinese and Japanese say as much in half. */
const EXCERPT = { length: 170, lead: 40 };
const MOST_FORMS = 12;
/** Of a very long topic, this much is read for an excerpt, from where the words first are. */
const LONGEST_READ = 60_000;

function countBits(bits: number): number {
  let count = 0;
  for (let rest = bits; rest; rest &= rest - 1) count += 1;
  return count;
}

const wordCount = (found: Occurrence[]): number =>
  countBits(found.reduce((bits, { words }) => bits | words, 0));

const marked = (text: string, found: Occurrence[]): Marked => ({
  text,
  spans: mergeSpans(found.map(({ start, end }) => [start, end])),
});

const holds = (text: string, phrase: string): boolean => ` ${keyOf(text)} `.includes(` ${phrase} `);

export function holdsPhrases([, title, keywords, sections]: TopicRow, phrases: string[]): boolean {
  const texts = [
    title,
    ...keywords.map(([text]) => text),
    ...sections.flatMap(([text, heading = '']) => [heading, text]),
  ];
  return phrases.every((phrase) => texts.some((text) => holds(text, phrase)));
}

export class PassageFinder {
  private readonly wordsByTerm = new Map<string, number>();
  private readonly byToken = new Map<string, Occurrence[]>();

  constructor(
    private readonly query: Query,
    private readonly termOf: TermOf,
  ) {
    const { words, joins } = query;
    const note = (term: string, position: number): void =>
      void this.wordsByTerm.set(term, (this.wordsByTerm.get(term) ?? 0) | (1 << position));
    words.forEach((word, position) => {
      if (word.isMinor && !word.isRequired) return;
      for (const term of [...word.terms, ...word.relatives]) note(term, position);
      for (const join of joins) if (join.words.includes(word)) note(join.term, position);
    });
  }

  /** `wholeKeyword` is the keyword that the query spells, if it does. */
  passage([, title, keywords, sections]: TopicRow, wholeKeyword?: string): Passage {
    const inTitle = this.find(title);
    const inSections = sections.map((section) => this.readSection(section));
    const best = inSections.reduce((a, b) => (b.worth > a.worth ? b : a));
    const opening = inSections.find(({ excerpt }) => excerpt.text) ?? best;
    const forms = [inTitle.map(({ start, end }) => title.slice(start, end))]
      .concat([best, ...inSections].map((section) => section.forms))
      .flat();
    const common = {
      title: marked(title, inTitle),
      forms: [...new Set(forms)].slice(0, MOST_FORMS),
    };

    const [keyword] = keywords
      .filter(([text]) => !wholeKeyword || text === wholeKeyword)
      .map(([text, anchor]) => ({ text, anchor, found: this.find(text) }))
      .sort((a, b) => wordCount(b.found) - wordCount(a.found));
    const [byTitle, byKeyword] = [wordCount(inTitle), wordCount(keyword?.found ?? [])];
    const excerpt = best.excerpt.text ? best.excerpt : opening.excerpt;
    if (keyword && (wholeKeyword || (byKeyword > byTitle && byKeyword > best.inHeading))) {
      const anchor = keyword.anchor ?? (best.inHeading > byTitle ? best.anchor : undefined);
      return { ...common, place: marked(keyword.text, keyword.found), anchor, excerpt };
    }
    if (best.words > byTitle) {
      return { ...common, place: best.heading, anchor: best.anchor, excerpt };
    }
    return { ...common, excerpt: opening.excerpt.spans.length > 0 ? opening.excerpt : excerpt };
  }

  private find(text: string): Occurrence[] {
    const found: Occurrence[] = [];
    for (const { 0: token, index } of text.matchAll(TOKEN)) {
      for (const { start, end, words } of this.findInToken(token)) {
        found.push({ start: index + start, end: index + end, words });
      }
    }
    return found;
  }

  private findInToken(token: string): Occurrence[] {
    let found = this.byToken.get(token);
    if (!found) {
      found = piecesOf(token).flatMap(({ word, start, end }) => {
        const words = this.wordsByTerm.get(this.termOf(word));
        return words ? { start, end, words } : [];
      });
      this.byToken.set(token, found);
    }
    return found;
  }

  private readSection([whole, heading, anchor]: Section): {
    heading?: Marked;
    anchor?: string;
    excerpt: Marked;
    forms: string[];
    inHeading: number;
    words: number;
    worth: number;
  } {
    const text = whole.slice(0, LONGEST_READ);
    const inHeading = this.find(heading ?? '');
    const found = this.find(text);
    const scale = isPaired(this.query.words[0]?.word ?? '') ? 0.5 : 1;
    const [length, lead] = [EXCERPT.length * scale, EXCERPT.lead * scale];

    let best = { start: 0, words: wordCount(inHeading), worth: 0 };
    found.forEach(({ start }, first) => {
      const near = found.slice(first, first + 16).filter(({ end }) => end - start < length - lead);
      const words = wordCount([...near, ...inHeading]);
      const stretch = text.slice(start, start + length - lead);
      const phrases = this.query.phrases.filter((phrase) => holds(stretch, phrase)).length;
      const worth = wordCount(near) + 10 * phrases;
      if (worth > best.worth) best = { start, words: words + phrases, worth };
    });
    const { spans } = marked(text, found);
    return {
      heading: heading ? marked(heading, inHeading) : undefined,
      anchor,
      excerpt: cut(text, spans, best.start < 2 * lead ? 0 : best.start - lead, length),
      forms: [
        ...inHeading.map(({ start, end }) => heading?.slice(start, end) ?? ''),
        ...spans.map((span) => text.slice(...span)),
      ],
      inHeading: wordCount(inHeading),
      words: best.words,
      worth: Math.max(best.worth, best.words) + wordCount(inHeading) / 2,
    };
  }
}

/** About `length` characters from about `from`, ending between words where there are spaces. */
function cut(text: string, spans: Span[], from: number, length: number): Marked {
  const edgeNear = (at: number): number => {
    const space = text.slice(at, at + 16).indexOf(' ');
    if (space >= 0) return at + space;
    return /[\udc00-\udfff]/.test(text.charAt(at)) ? at + 1 : at;
  };
  let start = from && edgeNear(from);
  if (text[start] === ' ') start += 1;
  const end = start + length + 16 < text.length ? edgeNear(start + length) : text.length;
  const before = start > 0 ? '…' : '';
  const shift = before.length - start;
  return {
    text: before + text.slice(start, end) + (end < text.length ? '…' : ''),
    spans: spans.filter(([a, b]) => a >= start && b <= end).map(([a, b]) => [a + shift, b + shift]),
  };
}
