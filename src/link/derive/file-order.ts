/** What the order of the file says: numbered titles, and the pages that open a part. */

import { cached } from '../../model/collections.ts';
import { CHAPTER_SCALE, SHARE_OF_OPENERS, WEIGHTS } from '../thresholds.ts';
import type { TopicPage } from '../types.ts';
import type { Claim, Evidence } from './evidence.ts';

/** "2.1 Fuses", "Section 2.1: Fuses" or "Appendix B: Fuses". */
const NUMBERED = /^(?:\p{L}+\.? )??((?:\d{1,3}|[A-Z](?=[.:]))(?:\.\d{1,3})*)[.:)]?\s/u;

export function numberingClaims({ pages }: Evidence): Claim[] {
  const latest = new Map<string, TopicPage>();
  return pages.flatMap((child) => {
    const [, number] = NUMBERED.exec(child.title) ?? [];
    if (number === undefined) return [];
    latest.set(number, child);
    const parent = number.includes('.') && latest.get(number.replace(/\.\d+$/, ''));
    return parent ? [{ child, parent, weight: WEIGHTS.stated }] : [];
  });
}

/** The weight of a heading above which a page opens a chapter. */
function openingWeightOf(weights: number[]): number {
  const sorted = weights.toSorted((a, b) => b - a);
  return CHAPTER_SCALE * (sorted[Math.floor(SHARE_OF_OPENERS * sorted.length)] ?? Infinity);
}

/** Gives a chapter's pages to it, or to its sections where a few headings of one size mark those. */
function chapterClaims(chapter: TopicPage, pages: TopicPage[], evidence: Evidence): Claim[] {
  const [first] = pages;
  const isDivider = evidence.dividers.has(chapter);
  const size = first && evidence.headingWeightOf(first);
  const sections = new Set(pages.filter((page) => evidence.headingWeightOf(page) === size));
  const hasSections = !isDivider && sections.size > 1 && sections.size < pages.length / 3;
  let section = chapter;
  return pages.map((child) => {
    const opens = hasSections && sections.has(child);
    const claim = {
      child,
      parent: opens ? chapter : section,
      weight: WEIGHTS.opener[isDivider ? 'divider' : opens ? 'section' : 'page'],
    };
    if (opens) section = child;
    return claim;
  });
}

/** A divider, or a page whose heading is of a rare large size, holds the pages up to the next. */
function chaptersClaims(evidence: Evidence): Claim[] {
  const { survey, pages, dividers, start } = evidence;
  const weightOf = (page: TopicPage): number => evidence.headingWeightOf(page);
  const least = openingWeightOf(pages.map(weightOf).filter((weight) => weight > 0));
  const isOpener = (page: TopicPage): boolean =>
    dividers.has(page) || (page !== start && weightOf(page) >= least);
  const ordered = survey.pages.filter((page) => evidence.positionOf(page) >= 0);
  // One such page alone is a title page.
  if (ordered.filter(isOpener).length < 2) return [];

  const chapters = new Map<TopicPage, TopicPage[]>();
  let open: TopicPage[] = [];
  for (const page of ordered) {
    const opens = isOpener(page);
    if (opens) open = open.filter((other) => weightOf(other) > CHAPTER_SCALE * weightOf(page));
    const chapter = open.at(-1);
    if (chapter) cached(chapters, chapter, () => []).push(page);
    if (opens) open.push(page);
  }
  return [...chapters].flatMap(([chapter, held]) => chapterClaims(chapter, held, evidence));
}

/** An author's contents say what the chapters are. */
export function openerClaims(evidence: Evidence): Claim[] {
  return evidence.listed.size > 0 ? [] : chaptersClaims(evidence);
}

export function dividerClaims(evidence: Evidence): Claim[] {
  const { dividers } = evidence;
  return dividers.size > 0
    ? chaptersClaims(evidence).filter(({ parent }) => dividers.has(parent))
    : [];
}
