/** Tells what kind of page each topic is, by its shape and by what leads to it. */

import type { ContentsEntry } from '../model/book.ts';
import { ownTitleOf } from './editions.ts';
import { headingOf, isMenuItem, menuShareOf, type Survey } from './survey.ts';
import type { PageKind, TopicPage } from './types.ts';

/** In characters: no more than a name, or a line such as "Please wait". */
export const NEXT_TO_NOTHING = 80;
/** In characters. A popup did not scroll, so a longer text under a heading is a page. */
const LONGEST_POPUP = 1500;
export const ITEMS_OF_A_MENU = 3;
const SHARE_OF_A_MENU = 0.7;
/** In pixels. */
const LARGER_TYPE = 3;
const MOST_FORWARDS = 8;

/** The pages that the tree may list. */
export function isReadable({ kind }: TopicPage): boolean {
  return kind === 'topic' || kind === 'menu';
}

/** The page of this book at which a reader who opens `page` arrives. */
export function arrivalFrom(page: TopicPage, survey: Survey): TopicPage {
  for (let step = 0; page.kind === 'forwarder' && step < MOST_FORWARDS; step += 1) {
    const [next, rival] = survey.pagesAt(page.topic.onOpen);
    if (!next || rival) break;
    page = next;
  }
  return page;
}

interface Uses {
  /** By a link, a button or a keyword link. */
  jumpedTo: Set<TopicPage>;
  poppedUp: Set<TopicPage>;
  inContents: Set<TopicPage>;
}

function usesOf(survey: Survey): Uses {
  const uses: Uses = { jumpedTo: new Set(), poppedUp: new Set(), inContents: new Set() };
  const add = (set: Set<TopicPage>, pages: TopicPage[]): void => {
    for (const page of pages) set.add(page);
  };
  const { book } = survey.edition;
  const toolbars = new Set([book.buttons, ...book.topics.map(({ buttons }) => buttons)]);
  const targets = [
    ...[...toolbars].flatMap((buttons) => buttons?.map(({ target }) => target) ?? []),
    ...book.topics.map(({ onOpen }) => onOpen),
  ];
  for (const target of targets) {
    const isPopup = target?.kind === 'topic' && target.popup;
    add(isPopup ? uses.poppedUp : uses.jumpedTo, survey.pagesAt(target));
  }
  // Links that find many pages share one list, which is gone through once.
  const lists = new Map<TopicPage[], boolean>();
  for (const page of survey.pages) {
    for (const { links } of survey.of(page).lines) {
      for (const { to, popup } of links) lists.set(to, popup);
    }
  }
  for (const [to, popup] of lists) add(popup ? uses.poppedUp : uses.jumpedTo, to);
  const addEntries = (entries: ContentsEntry[]): void => {
    for (const { target, children } of entries) {
      if (target?.kind === 'topic') add(uses.inContents, survey.pagesAt(target));
      addEntries(children);
    }
  };
  addEntries(book.contents ?? []);
  return uses;
}

function isPopup(page: TopicPage, survey: Survey, uses: Uses): boolean {
  const { topic, edition } = page;
  if (uses.inContents.has(page) || uses.jumpedTo.has(page)) return false;
  const shape = survey.of(page);
  const isStart = topic.id === edition.book.start;
  if (isStart && (ownTitleOf(topic) || shape.jumps.length > 1)) return false;
  if (uses.poppedUp.has(page)) return true;
  if (ownTitleOf(topic) || (topic.previous ?? topic.next) !== undefined) return false;
  if (shape.lines[0]?.inBanner) return false;
  return !headingOf(shape) || (shape.length <= LONGEST_POPUP && menuShareOf(shape) < 0.5);
}

function kindOf(page: TopicPage, survey: Survey, uses: Uses): PageKind {
  const { topic } = page;
  if (topic.content.layout === 'designed') return uses.poppedUp.has(page) ? 'popup' : 'topic';
  const shape = survey.of(page);
  const { lines, length, hasObjects } = shape;
  const isBare = lines.length <= 1 && length <= NEXT_TO_NOTHING && !lines[0]?.links.length;
  if (isBare && !hasObjects) {
    const { onOpen } = topic;
    if (onOpen?.kind === 'inert' && onOpen.reason === 'program') return 'launcher';
    if (onOpen && onOpen.kind !== 'inert') return 'forwarder';
    if (length === 0 && !ownTitleOf(topic) && !uses.inContents.has(page)) return 'empty';
  }
  if (isPopup(page, survey, uses)) return 'popup';
  const items = shape.jumps.filter(isMenuItem).length;
  return items >= ITEMS_OF_A_MENU && menuShareOf(shape) >= SHARE_OF_A_MENU ? 'menu' : 'topic';
}

/** Authors opened each source file with a page that holds its name in large type, and no more. */
function markDividers(survey: Survey, { poppedUp, jumpedTo, inContents }: Uses): Set<TopicPage> {
  const weights = survey.pages.flatMap((page) => survey.of(page).lines.at(-1)?.weight || []);
  const usual = weights.sort((a, b) => a - b)[weights.length >> 1] ?? 0;
  const dividers = survey.pages.filter((page) => {
    const isUsed = poppedUp.has(page) || jumpedTo.has(page) || inContents.has(page);
    if (isUsed || ownTitleOf(page.topic) || page.topic.onOpen) return false;
    const shape = survey.of(page);
    const heading = shape.lines.length === 1 && !shape.hasObjects && headingOf(shape);
    return heading && (heading.inBanner || heading.weight >= usual + LARGER_TYPE);
  });
  for (const page of dividers) page.kind = 'empty';
  return new Set(dividers);
}

/** Sets each page's kind. Gives the pages that only name a part. */
export function classifyPages(survey: Survey): Set<TopicPage> {
  const uses = usesOf(survey);
  for (const page of survey.pages) page.kind = kindOf(page, survey, uses);
  return markDividers(survey, uses);
}
