/** Tells what kind of page each topic is, by its shape and by what leads to it. */

import type { ContentsEntry } from '../model/book.ts';
import { ownTitleOf } from './editions.ts';
import type { Rule } from './ledger.ts';
import type { TopicSurvey } from './lines.ts';
import { headingOf, isMenuItem, menuShareOf, type Survey } from './survey.ts';
import {
  ITEMS_OF_A_MENU,
  LARGER_TYPE,
  LINES_OF_A_PAGE,
  LONGEST_POPUP,
  MOSTLY_LINKS,
  MOST_FORWARDS,
  NEXT_TO_NOTHING,
  SHARE_OF_A_MENU,
} from './thresholds.ts';
import type { PageKind, TopicPage } from './types.ts';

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
  /** A program can ask for it by number. */
  numbered: Set<TopicPage>;
}

function usesOf(survey: Survey): Uses {
  const uses: Uses = {
    jumpedTo: new Set(),
    poppedUp: new Set(),
    inContents: new Set(),
    numbered: new Set(),
  };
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
  for (const address of Object.values(book.mapNumbers ?? {})) {
    add(uses.numbered, survey.pagesAt({ kind: 'topic', address }));
  }
  return uses;
}

interface Facts {
  page: TopicPage;
  shape: TopicSurvey;
  uses: Uses;
  isTitled: boolean;
  /** It shows one short line at most. */
  isBare: boolean;
  /** Its heading is set as those of the book's pages are, and not as those of its popups. */
  isHeadedAsPage(): boolean;
}

interface KindRule extends Rule {
  /** A topic that is little but links becomes a menu. */
  kind: PageKind;
  applies(facts: Facts): boolean;
}

const PROGRAM_PAGE: KindRule = {
  name: 'full-page',
  says: 'only a program opens it, but it is set as a page',
  kind: 'topic',
  applies: ({ page, shape, uses, isHeadedAsPage }) =>
    shape.lines.length >= (uses.numbered.has(page) ? 2 : LINES_OF_A_PAGE) && isHeadedAsPage(),
};

const REMARK: KindRule = {
  name: 'remark',
  says: 'it has no sign of a page',
  kind: 'popup',
  applies: () => true,
};

/** The first that applies decides. */
const KIND_RULES: KindRule[] = [
  {
    name: 'launcher',
    says: 'it only starts a program',
    kind: 'launcher',
    applies: ({ isBare, page: { topic } }) =>
      isBare && topic.onOpen?.kind === 'inert' && topic.onOpen.reason === 'program',
  },
  {
    name: 'forwarder',
    says: 'it only sends the reader on',
    kind: 'forwarder',
    applies: ({ isBare, page: { topic } }) =>
      isBare && topic.onOpen !== undefined && topic.onOpen.kind !== 'inert',
  },
  {
    name: 'in-contents',
    says: "the author's contents list it",
    kind: 'topic',
    applies: ({ page, uses }) => uses.inContents.has(page),
  },
  {
    name: 'blank',
    says: 'it has no title, text or picture',
    kind: 'empty',
    applies: ({ isBare, shape, isTitled }) => isBare && shape.length === 0 && !isTitled,
  },
  {
    name: 'jumped-to',
    says: 'a link or a button opens it as a page',
    kind: 'topic',
    applies: ({ page, uses }) => uses.jumpedTo.has(page),
  },
  {
    name: 'start',
    says: 'the book opens with it',
    kind: 'topic',
    applies: ({ page, shape, isTitled }) =>
      page.topic.id === page.edition.book.start && (isTitled || shape.jumps.length > 1),
  },
  {
    name: 'popped-up',
    says: 'only popup links lead to it',
    kind: 'popup',
    applies: ({ page, uses }) => uses.poppedUp.has(page),
  },
  {
    name: 'titled',
    says: 'it has a title, a banner or a place in a browse sequence',
    kind: 'topic',
    applies: ({ page: { topic }, shape, isTitled }) =>
      isTitled || (topic.previous ?? topic.next) !== undefined || !!shape.lines[0]?.inBanner,
  },
  {
    name: 'long-text',
    says: 'it has a heading over a long text or a list of links',
    kind: 'topic',
    applies: ({ shape }) =>
      !!headingOf(shape) && (shape.length > LONGEST_POPUP || menuShareOf(shape) >= MOSTLY_LINKS),
  },
  PROGRAM_PAGE,
];

const DESIGNED_RULES: KindRule[] = [
  ...KIND_RULES.filter(({ kind }) => kind === 'popup'),
  { name: 'designed', says: 'its author laid it out', kind: 'topic', applies: () => true },
];

const DIVIDER: Rule = { name: 'divider', says: 'it holds only a name in large type' };

/** For each weight of heading, how many more of the book's titled pages have it than its popups. */
function headingVotes(survey: Survey, { poppedUp, jumpedTo }: Uses): Map<number, number> {
  const votes = new Map<number, number>();
  for (const page of survey.pages) {
    const isPopup = poppedUp.has(page) && !jumpedTo.has(page);
    const heading = (isPopup || ownTitleOf(page.topic)) && headingOf(survey.of(page));
    if (heading) votes.set(heading.weight, (votes.get(heading.weight) ?? 0) + (isPopup ? -1 : 1));
  }
  return votes;
}

function isMenu(shape: TopicSurvey): boolean {
  const items = shape.jumps.filter(isMenuItem).length;
  return items >= ITEMS_OF_A_MENU && menuShareOf(shape) >= SHARE_OF_A_MENU;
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
  for (const page of dividers) {
    page.kind = 'empty';
    survey.ledger?.note(page, 'kind', DIVIDER);
  }
  return new Set(dividers);
}

/** Sets each page's kind. Gives the pages that only name a part. */
export function classifyPages(survey: Survey): Set<TopicPage> {
  const uses = usesOf(survey);
  let votes: Map<number, number> | undefined;
  for (const page of survey.pages) {
    const shape = survey.of(page);
    const { lines, length, hasObjects } = shape;
    const facts: Facts = {
      page,
      shape,
      uses,
      isTitled: ownTitleOf(page.topic) !== undefined,
      isBare:
        lines.length <= 1 && length <= NEXT_TO_NOTHING && !lines[0]?.links.length && !hasObjects,
      isHeadedAsPage: () =>
        ((votes ??= headingVotes(survey, uses)).get(headingOf(shape)?.weight ?? -1) ?? 0) > 0,
    };
    const isDesigned = page.topic.content.layout === 'designed';
    const rule =
      (isDesigned ? DESIGNED_RULES : KIND_RULES).find((each) => each.applies(facts)) ?? REMARK;
    page.kind = rule.kind === 'topic' && !isDesigned && isMenu(shape) ? 'menu' : rule.kind;
    if (rule === PROGRAM_PAGE) page.wasInGlossary = true;
    survey.ledger?.note(page, 'kind', rule);
  }
  return markDividers(survey, uses);
}
