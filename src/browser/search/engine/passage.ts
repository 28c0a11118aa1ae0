/** Chooses the place in a topic, and the excerpt, that answer a query best. */

import { isPaired } from '../../../shared/search/tokens.ts';
import { mergeSpans, type Span } from '../words.ts';
import { runFrom, wordCount } from './occurrences.ts';
import type { ReadSection, ReadText, ReadTopic } from './occurrences.ts';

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
  /** How the text goes on from the words, where it answers better than title and headings. */
  quote?: string;
}

/** In characters: an excerpt, what precedes its first word, and how far a cut moves to a space. */
const EXCERPT = { length: 160, lead: 36, slack: 16 };
const QUOTE_LENGTH = 32;
const MOST_FORMS = 12;
/** A phrase outweighs any number of scattered words. */
const PHRASE_WORTH = 32;

/** The best stretch of one section. */
interface Spot {
  section: ReadSection;
  start: number;
  /** How much of the query the stretch and the section's heading hold, together and apart. */
  worth: number;
  inHeading: number;
  inBody: number;
}

function marked({ text, found }: ReadText): Marked {
  const spans = found.flatMap(({ start, end, words }): Span[] => (words ? [[start, end]] : []));
  return { text, spans: mergeSpans(spans) };
}

function worthOf(found: ReadText['found']): number {
  return wordCount(found) + (found.some(({ phrases }) => phrases?.length) ? PHRASE_WORTH : 0);
}

/** Chinese and Japanese characters are twice as wide. */
const scaleOf = ({ text, found }: ReadText): number =>
  isPaired(text.charAt(found[0]?.start ?? 0)) ? 0.5 : 1;

function bestSpot(section: ReadSection): Spot {
  const { heading, body } = section;
  const reach = (EXCERPT.length - 2 * EXCERPT.lead) * scaleOf(body);
  const inHeading = worthOf(heading.found);
  let spot = { section, start: 0, worth: inHeading, inHeading, inBody: 0 };
  body.found.forEach(({ start }, first) => {
    const run = runFrom(body.found, first, reach);
    const inBody = worthOf(run);
    if (inBody <= spot.inBody) return;
    spot = { section, start, worth: worthOf([...run, ...heading.found]), inHeading, inBody };
  });
  return spot;
}

function excerptAt({ section: { body }, start: at }: Spot): Marked {
  const { text, spans } = marked(body);
  const [length, lead] = [EXCERPT.length * scaleOf(body), EXCERPT.lead * scaleOf(body)];
  const edgeNear = (edge: number): number => {
    const space = text.slice(edge, edge + EXCERPT.slack).indexOf(' ');
    if (space >= 0) return edge + space;
    return /[\udc00-\udfff]/.test(text.charAt(edge)) ? edge + 1 : edge;
  };
  let start = at < 2 * lead ? 0 : edgeNear(at - lead);
  if (text[start] === ' ') start += 1;
  const end = start + length + EXCERPT.slack < text.length ? edgeNear(start + length) : text.length;
  const before = start > 0 ? '…' : '';
  const shift = before.length - start;
  return {
    text: before + text.slice(start, end) + (end < text.length ? '…' : ''),
    spans: spans.filter(([a, b]) => a >= start && b <= end).map(([a, b]) => [a + shift, b + shift]),
  };
}

/** Whole words, since a page marks a word from its beginning only. */
function formsIn(texts: ReadText[]): string[] {
  const forms = new Set<string>();
  for (const { text, spans } of texts.map(marked)) {
    for (const [start, end] of spans) {
      if (forms.size === MOST_FORMS) break;
      const head = /[\p{Lu}\p{Ll}]*$/u.exec(text.slice(Math.max(0, start - 40), start))?.[0];
      const form = text.slice(start, end);
      forms.add((isPaired(form) ? form : head + form).toLowerCase());
    }
  }
  return [...forms];
}

/** `wholeKeyword` is the keyword that the query spells, if it does. */
export function passageOf(
  { title, keywords, sections }: ReadTopic,
  wholeKeyword?: string,
): Passage {
  const spots = sections.map(bestSpot);
  const best = spots.reduce((a, b) =>
    (b.worth - a.worth || b.inHeading - a.inHeading) > 0 ? b : a,
  );
  const withText = spots.filter(({ section }) => section.body.text);
  const firstHit = withText.find(({ inBody }) => inBody > 0) ?? withText[0] ?? best;
  const texts = [best.section, ...sections].flatMap(({ heading, body }) => [heading, body]);
  const inTitle = worthOf(title.found);
  const isInBody = best.inBody > Math.max(inTitle, best.inHeading);
  const common = {
    quote: isInBody
      ? best.section.body.text.slice(best.start, best.start + QUOTE_LENGTH).replace(/\p{Cs}/u, '')
      : undefined,
    title: marked(title),
    excerpt: excerptAt(best.worth > 0 && best.section.body.text ? best : firstHit),
    forms: formsIn([title, ...texts]),
  };

  // The first heading of a topic is at its top anyway.
  const isFurtherDown =
    withText.length > 0 && spots.indexOf(best) > spots.indexOf(withText[0] as Spot);
  const section = best.worth > inTitle && isFurtherDown ? best.section : undefined;
  const [keyword] = keywords
    .filter(({ text }) => !wholeKeyword || text === wholeKeyword)
    .sort((a, b) => worthOf(b.found) - worthOf(a.found));
  const inKeyword = worthOf(keyword?.found ?? []);
  if (keyword && (wholeKeyword || inKeyword > Math.max(inTitle, best.inHeading, best.worth - 1))) {
    const isAtHeading = best.inHeading >= inKeyword;
    const anchor = keyword.anchor ?? (isAtHeading ? section?.anchor : undefined);
    // The author's own place for a keyword is better than any that is worked out.
    const quote = keyword.anchor || wholeKeyword ? undefined : common.quote;
    return { ...common, place: marked(keyword), anchor, quote };
  }
  if (section) return { ...common, place: marked(section.heading), anchor: section.anchor };
  return best.worth > inTitle ? common : { ...common, excerpt: excerptAt(firstHit) };
}
