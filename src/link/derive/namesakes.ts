/** Tells apart the entries of one level that have the same label. */

import { groupBy } from '../../model/collections.ts';
import { shorten, textOf, tidy } from '../../model/text.ts';
import { headingOf, type Survey, wordsOf } from '../survey.ts';
import { LONGEST_QUALIFIER } from '../thresholds.ts';
import type { TopicPage } from '../types.ts';
import type { DraftEntry } from './draft-entry.ts';

/** Each text from the word at which it parts from all the others. */
function whereTheyDiffer(texts: string[]): string[] {
  const [first = [], ...others] = texts.map((text) => text.split(' '));
  const differs = first.findIndex((word, at) => others.some((words) => words[at] !== word));
  return [first, ...others].map((words) =>
    words.slice(differs < 0 ? first.length : differs).join(' '),
  );
}

function labelsFor(label: string, pages: TopicPage[], survey: Survey): string[] {
  const areDistinct = (labels: string[]): boolean => new Set(labels).size === labels.length;
  const headings = pages.map((page) => {
    const line = headingOf(survey.of(page));
    return line ? wordsOf(line) : label;
  });
  if (areDistinct(headings)) return headings;
  const texts = whereTheyDiffer(pages.map(({ topic }) => tidy(textOf(topic.content))));
  const qualified = texts.map((text) =>
    text ? `${label} (${shorten(text, LONGEST_QUALIFIER)})` : label,
  );
  return areDistinct(qualified) ? qualified : pages.map((_, at) => `${label} (${at + 1})`);
}

/** By their own headings, or else by their first words that differ. An author's labels stay. */
export function toldApart(entries: DraftEntry[], survey: Survey): DraftEntry[] {
  const labels = new Map<DraftEntry, string | undefined>();
  const ours = entries.filter(({ page, target }) => page && !target);
  for (const [label, namesakes] of groupBy(ours, (entry) => entry.label)) {
    if (namesakes.length < 2) continue;
    const found = labelsFor(
      label,
      namesakes.flatMap(({ page }) => page ?? []),
      survey,
    );
    namesakes.forEach((entry, at) => labels.set(entry, found[at]));
  }
  if (labels.size === 0) return entries;
  return entries.map((entry) => ({ ...entry, label: labels.get(entry) ?? entry.label }));
}
