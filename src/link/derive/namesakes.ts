/** Tells apart the entries of one level that have the same label. */

import { groupBy } from '../../model/collections.ts';
import { shorten, textOf, tidy } from '../../model/text.ts';
import { headingOf, type Survey, wordsOf } from '../survey.ts';
import { LONGEST_QUALIFIER } from '../thresholds.ts';
import type { TopicPage } from '../types.ts';
import type { DraftEntry } from './draft-entry.ts';

/** Each text from the sentence or line in which it parts from the others. */
function whereTheyDiffer(pages: TopicPage[]): string[] {
  const texts = pages.map(({ topic }) =>
    textOf(topic.content)
      .split(/\n|(?<=\. |。)/u)
      .map(tidy)
      .filter(Boolean),
  );
  const [first = []] = texts;
  const differs = first.findIndex((sentence, at) => texts.some((text) => text[at] !== sentence));
  return texts.map((text) => text[differs < 0 ? first.length : differs] ?? '');
}

function labelsFor(label: string, pages: TopicPage[], survey: Survey): string[] {
  const areDistinct = (labels: string[]): boolean => new Set(labels).size === labels.length;
  const headings = pages.map((page) => {
    const line = headingOf(survey.of(page));
    return line ? wordsOf(line) : label;
  });
  if (areDistinct(headings)) return headings;
  const texts = whereTheyDiffer(pages);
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
