/** Translators and revisers often changed a topic's heading and forgot its stored title. */

import { groupBy } from '../model/collections.ts';
import { resembles, squeeze } from '../model/likeness.ts';
import { ownTitleOf } from './editions.ts';
import { headingOf, type Survey, wordsOf } from './survey.ts';
import { MANY_OPENINGS, SHARE_OF_TITLES } from './thresholds.ts';
import type { TopicPage } from './types.ts';

interface Opening {
  page: TopicPage;
  title: string;
  text: string;
  /** Equal for lines in the same type. */
  weight: number;
}

function openingOf(page: TopicPage, survey: Survey): Opening[] {
  const title = page.topic.content.layout === 'flow' && page.isNamed && ownTitleOf(page.topic);
  const topic = survey.of(page);
  const line = title && headingOf(topic, 'endWeight');
  if (!line || line.linked > 0 || line.links.length > 0 || line.hasColumns) return [];
  // Above a line of the same type, it names the book or a list.
  if (topic.lines[topic.lines.indexOf(line) + 1]?.endWeight === line.weight) return [];
  return [{ page, title, text: wordsOf(line), weight: line.weight }];
}

/** The opening heading of each topic whose stored title says something else. */
export function shownTitlesOf(survey: Survey): Map<TopicPage, string> {
  const shown = new Map<TopicPage, string>();
  const all = survey.pages.flatMap((page) => openingOf(page, survey));
  for (const openings of groupBy(all, ({ weight }) => weight).values()) {
    const others = openings.filter(({ text, title }) => !resembles(text, title));
    const byWords = groupBy(openings, ({ text }) => squeeze(text));
    // Words that open several topics name a section or a chapter.
    const own = others.filter(({ text }) => byWords.get(squeeze(text))?.length === 1);
    const isLookOfTitles =
      others.length <= openings.length * (1 - SHARE_OF_TITLES) ||
      (own.length >= MANY_OPENINGS && own.length >= others.length * SHARE_OF_TITLES);
    for (const { page, title, text } of isLookOfTitles ? own : []) {
      // One word under a title of several is likelier the name of the first section.
      const saysLess = /^[\p{Lu}\p{Ll}]+$/u.test(text) && title.includes(' ');
      if (!saysLess) shown.set(page, text.replace(/\s*[,:：]$/, ''));
    }
  }
  return shown;
}
