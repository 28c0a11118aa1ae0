/** Works out the contents of a book that has none, and places the topics that an author left out. */

import type { ContentsEntry } from '../../model/book.ts';
import { tidy } from '../../model/text.ts';
import { ownTitleOf } from '../editions.ts';
import type { Survey } from '../survey.ts';
import { DEEP_ENTRY, LONGEST_AUTHORS_LEVEL } from '../thresholds.ts';
import type { TopicPage } from '../types.ts';
import { Branches } from './branches.ts';
import { hearClaims } from './claims.ts';
import { type DraftEntry, withOwnPage } from './draft-entry.ts';
import { Evidence } from './evidence.ts';
import { Grouping } from './grouping.ts';
import { inRanges } from './long-levels.ts';
import { toldApart } from './namesakes.ts';

function otherTopics(children: DraftEntry[]): DraftEntry[] {
  return children.length > 0 ? [{ label: '', leftovers: true, madeBy: 'leftovers', children }] : [];
}

function entryOfStart(page: TopicPage): DraftEntry {
  return {
    label: page.isNamed ? page.title : page.edition.book.title,
    page,
    madeBy: 'start',
    children: [],
  };
}

function derivedTree(evidence: Evidence): DraftEntry[] {
  const { start } = evidence;
  const branches = new Branches(evidence, hearClaims(evidence));
  const grouping = new Grouping(evidence);
  const { chapters, rest } = grouping.chaptersAmong(branches.loose());
  // The start topic is the first entry, and what it lists stands beside it.
  const opening = start ? [entryOfStart(start)] : [];
  const tree = [...(start ? grouping.level(branches.below(start)) : []), ...chapters];
  const others = grouping.list(rest);
  const needsHeading = tree.length > 1 && others.length > 1;
  return [
    ...opening,
    ...grouping.level(needsHeading ? tree : [...tree, ...others]),
    ...otherTopics(needsHeading ? others : []),
  ];
}

function completedTree(evidence: Evidence, contents: ContentsEntry[]): DraftEntry[] {
  const { pages, start, survey } = evidence;
  function draftOf({ label, target, look, children }: ContentsEntry): DraftEntry {
    const [page] = target?.kind === 'topic' ? evidence.readable(survey.pagesAt(target)) : [];
    const isLeft = page?.hasLeftTitle && tidy(label) === ownTitleOf(page.topic);
    return withOwnPage({
      label: isLeft ? page.title : tidy(label),
      target,
      look,
      page,
      madeBy: 'author',
      children: children.map(draftOf),
    });
  }
  const firsts = new Map<TopicPage, { entry: DraftEntry; depth: number }>();
  function noteFirsts(entries: DraftEntry[], depth: number): void {
    for (const entry of entries) {
      if (entry.page && !firsts.has(entry.page)) firsts.set(entry.page, { entry, depth });
      noteFirsts(entry.children, depth + 1);
    }
  }
  const tree = contents.map(draftOf);
  noteFirsts(tree, 0);
  if (pages.every((page) => firsts.has(page))) return tree;

  for (const page of firsts.keys()) evidence.listed.add(page);
  const branches = new Branches(evidence, hearClaims(evidence));
  const grouping = new Grouping(evidence);
  if (start && !firsts.has(start)) {
    const entry = entryOfStart(start);
    firsts.set(start, { entry, depth: 0 });
    tree.unshift(entry);
  }
  // Under the start topic, what the author left out would come before all that they listed.
  const fromStart = start ? branches.below(start) : [];
  for (const [page, { entry, depth }] of firsts) {
    if (page === start) continue;
    const below = branches.below(page, Math.min(depth, DEEP_ENTRY));
    entry.children = [...entry.children, ...grouping.level(below)];
  }
  const { chapters, rest } = grouping.chaptersAmong(branches.loose());
  const others = [...fromStart, ...chapters, ...grouping.list(rest)];
  return [...tree, ...otherTopics(grouping.level(others))];
}

/** What is done to the author's entries and to ours alike. */
function finished(entries: DraftEntry[], survey: Survey): DraftEntry[] {
  const level = toldApart(entries, survey).map((entry) =>
    withOwnPage({ ...entry, children: finished(entry.children, survey) }),
  );
  // A designed contents list is shown as it was drawn.
  const isTooLong = level.length > LONGEST_AUTHORS_LEVEL && !level.some(({ look }) => look);
  return isTooLong ? inRanges(level, survey.edition.language) : level;
}

/** `dividers` are the pages that only name the part of the book that follows them. */
export function draftContents(survey: Survey, dividers: Set<TopicPage>): DraftEntry[] {
  const evidence = new Evidence(survey, dividers);
  const { contents } = survey.edition.book;
  const tree = contents?.length ? completedTree(evidence, contents) : derivedTree(evidence);
  const entries = finished(tree, survey);
  survey.ledger?.noteTree(entries);
  return entries;
}
