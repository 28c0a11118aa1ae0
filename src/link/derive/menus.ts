/** What the lists of links on a page say about the tree, with their headings and indents. */

import { cached, groupBy, required } from '../../model/collections.ts';
import type { Term } from '../ledger.ts';
import type { Line } from '../lines.ts';
import { isMenuItem, isSentence, menuShareOf, wordsOf } from '../survey.ts';
import {
  EVERYTHING,
  FAR_FROM_START,
  INDENT_STEP,
  ITEMS_OF_A_MENU,
  LONGEST_GROUP_NAME,
  NEARLY_ALL,
  RECURRING,
  SHARE_OF_A_MENU,
  WEIGHTS,
  WORDS_OF_A_LABEL,
} from '../thresholds.ts';
import type { TopicPage } from '../types.ts';
import type { Claim, Evidence, Heading } from './evidence.ts';

/** "A", "- B -" and "C-E" part a list, but name nothing. */
const INITIALS = /^\P{L}*(?:\p{L}(?:\P{L}+\p{L})*\P{L}*)?$/u;

/** How far each sign that `WEIGHTS.menu` weighs holds for an item. */
type MenuSigns = Record<keyof typeof WEIGHTS.menu, number>;
const MENU_SIGNS = Object.keys(WEIGHTS.menu) as (keyof MenuSigns)[];

interface Item {
  page: TopicPage;
  text: string;
  /** The item that it is indented under. */
  under?: TopicPage;
  heading?: Heading;
  /** Equal for the items of one unbroken list. */
  run: number;
}

interface Level extends Pick<Line, 'indent' | 'weight'> {
  page?: TopicPage;
  heading?: Heading;
  bullet?: string;
}

const bulletOf = ({ text }: Line): string | undefined => /^[^\p{L}\p{N}\s](?=\s)/u.exec(text)?.[0];

function isHeading(line: Line, next: Line | undefined): boolean {
  if (!next || line.isDescription || line.linked > line.length / 2) return false;
  const outranks = line.weight > next.weight || next.indent - line.indent >= INDENT_STEP;
  // It is a row like the next, only without a link.
  if (line.hasColumns && next.hasColumns && !outranks) return false;
  const words = wordsOf(line);
  if (words.length > LONGEST_GROUP_NAME) return false;
  if (INITIALS.test(words.replace(/\p{Ideographic}/gu, 'xx')) || isSentence(words)) return false;
  const leadsToItems = next.links.some(isMenuItem);
  // A long line with a colon is a sentence that leads in to the list.
  if (/[:：]$/.test(words) && words.split(' ').length > WORDS_OF_A_LABEL) return false;
  return leadsToItems || outranks;
}

function holds(level: Level, line: Line, isItem: boolean): boolean {
  if (Math.abs(line.indent - level.indent) >= INDENT_STEP) return line.indent > level.indent;
  // Bold type among the items of one bulleted list only stresses some.
  if (level.bullet && level.bullet === bulletOf(line)) return false;
  return (isItem && !level.page) || (line.weight > 0 && level.weight > line.weight + 1);
}

function itemsOf(menu: TopicPage, evidence: Evidence): Item[] {
  const { lines } = evidence.survey.of(menu);
  const items = new Map<TopicPage, Item>();
  const levels: Level[] = [];
  const titleAt = lines.findIndex(({ length, linked }) => linked < length / 2);
  let run = 0;
  lines.forEach((line, at) => {
    // The links in a banner, or above the title, lead up or across.
    const isAbove = line.inBanner || (at < titleAt && titleAt < 2 && line.length > 0);
    if (isAbove && at < lines.length - 1) return;
    const links = line.links.filter(isMenuItem);
    const isItem = links.length > 0;
    if (!isItem && (at === 0 || !isHeading(line, lines[at + 1]))) {
      if (line.indent < (levels.at(-1)?.indent ?? 0) + INDENT_STEP && line.text === '') run += 1;
      return;
    }
    for (let top = levels.at(-1); top && !holds(top, line, isItem); top = levels.at(-1)) {
      levels.pop();
    }
    const { indent, weight } = line;
    const above = levels.at(-1)?.heading;
    if (!isItem) {
      run += 1;
      const label = wordsOf(line).replace(/\s*[:：]$/, '');
      levels.push({ indent, weight, heading: { label, above } });
      return;
    }
    const under = levels.findLast(({ page }) => page)?.page;
    for (const { to, text } of links) {
      const [page] = evidence.readable(to);
      if (!page || page === menu || page === evidence.start) continue;
      cached(items, page, () => ({ page, text, under, heading: above, run }));
      if (links.length === 1) levels.push({ indent, weight, page, bullet: bulletOf(line) });
    }
  });
  return [...items.values()];
}

function shareOfSteps<T>(values: T[], isStep: (one: T, next: T) => boolean): number {
  const steps = values.slice(1).filter((next, at) => isStep(values[at] as T, next));
  return steps.length / Math.max(1, values.length - 1);
}

/** How much a list looks like a part of the file: from 0 for pages picked from all over, to 1. */
function cohesionOf(items: Item[], evidence: Evidence): number {
  if (items.length < 2) return 0;
  const positions = items.map(({ page }) => evidence.positionOf(page));
  const inOrder = 2 * shareOfSteps(positions, (one, next) => next > one) - 1;
  const together = shareOfSteps(
    positions.toSorted((a, b) => a - b),
    (one, next) => next - one <= 2,
  );
  // A few pages are in order by chance.
  return Math.max(inOrder * (1 - 1 / items.length), together);
}

/** Most of the book, in an order that is not the book's and with nothing to group it. */
function listsEverything(items: Item[], evidence: Evidence): boolean {
  if (items.length < Math.max(EVERYTHING.items, EVERYTHING.share * evidence.pages.length)) {
    return false;
  }
  const isGrouped = new Set(items.map(({ under, heading }) => under ?? heading)).size > 2;
  const isSorted =
    shareOfSteps(items, (one, next) => one.text.toLowerCase() <= next.text.toLowerCase()) >
    NEARLY_ALL;
  return !isGrouped && isSorted;
}

function distancesFromStart(
  menus: Map<TopicPage, Item[]>,
  start: TopicPage | undefined,
): Map<TopicPage, number> {
  const distances = new Map(start && [[start, 0]]);
  for (const [menu, distance] of distances) {
    for (const { page } of menus.get(menu) ?? []) cached(distances, page, () => distance + 1);
  }
  return distances;
}

/** Headings such as "See also": the only one on each of several pages, and the last on others. */
function asidesOf(menus: Map<TopicPage, Item[]>): Set<Heading> {
  const all = [...menus.values()].map((items) => [
    ...new Set(items.flatMap(({ heading }) => heading ?? [])),
  ]);
  const keyOf = ({ label }: Heading): string => label.toLowerCase();
  const alone = groupBy(all.filter(({ length }) => length === 1).flat(), keyOf);
  const lasts = all.flatMap((headings) => headings.slice(-1));
  return new Set(lasts.filter((last) => (alone.get(keyOf(last))?.length ?? 0) >= RECURRING));
}

/** A list of everything yields to the chapters, where there are any that list its pages. */
function menusOf(evidence: Evidence): Map<TopicPage, Item[]> {
  const all = evidence.pages
    .filter((menu) => evidence.targetsOf(menu).size > 0)
    .map((menu) => ({ menu, items: itemsOf(menu, evidence) }))
    .filter(({ items }) => items.length > 0);
  const chapters = new Set(all.filter(({ items }) => !listsEverything(items, evidence)));
  const inChapters = new Set([...chapters].flatMap(({ items }) => items.map(({ page }) => page)));
  const yields = (items: Item[]): boolean =>
    items.filter(({ page }) => inChapters.has(page)).length >= items.length / 2;
  return new Map(
    all
      .filter((each) => chapters.has(each) || !yields(each.items))
      .map(({ menu, items }) => [menu, items]),
  );
}

export function menuClaims(evidence: Evidence): Claim[] {
  // An author's contents may leave out just a page or two.
  const isOpen = (page: TopicPage): boolean =>
    !evidence.listed.has(page) && page !== evidence.start && evidence.sourcesOf(page).size > 0;
  if (!evidence.pages.some(isOpen)) return [];
  const menus = menusOf(evidence);
  const listers = new Map<TopicPage, Set<TopicPage>>();
  for (const [menu, items] of menus) {
    for (const { page } of items) cached(listers, page, () => new Set()).add(menu);
  }
  const asides = asidesOf(menus);
  const distances = distancesFromStart(menus, evidence.start);
  const distanceOf = (page: TopicPage): number =>
    Math.min(FAR_FROM_START, distances.get(page) ?? FAR_FROM_START);
  const isBefore = (one: TopicPage, other: TopicPage): boolean =>
    evidence.positionOf(one) < evidence.positionOf(other);
  const shares = new Map(
    [...menus.keys()].map((menu) => [menu, menuShareOf(evidence.survey.of(menu))]),
  );
  /** Where a page of links lists it too, lying just before it says nothing for a page of prose. */
  function nearestOf(page: TopicPage, all: TopicPage[]): TopicPage | undefined {
    const ofLinks = all.filter((menu) => required(shares, menu) >= SHARE_OF_A_MENU);
    return (ofLinks.length > 0 ? ofLinks : all).findLast((menu) => isBefore(menu, page));
  }
  const nearestListers = new Map(
    [...listers].map(([page, all]) => [page, nearestOf(page, [...all])]),
  );

  function claimsOf(menu: TopicPage, items: Item[]): Claim[] {
    const share = required(shares, menu);
    const isStart = menu === evidence.start;
    const runs = groupBy(items, ({ run }) => run);
    const cohesions = new Map([...runs].map(([run, all]) => [run, cohesionOf(all, evidence)]));
    return items.map(({ page, under, heading, run }, order) => {
      const listedBy = listers.get(page)?.size ?? 0;
      const listsBack = listers.get(menu)?.has(page) === true;
      const isAside = heading !== undefined && asides.has(heading);
      const isLesser = (menus.get(page)?.length ?? 0) >= items.length;
      const signs: MenuSigns = {
        listed: 1,
        pageOfLinks: share,
        togetherInFile: cohesions.get(run) ?? 0,
        onStart: Number(isStart),
        stepsFromStart: isStart ? 0 : distanceOf(menu),
        nearestBefore: Number(nearestListers.get(page) === menu),
        afterItsPage: Number(!isStart && !isBefore(menu, page)),
        onlyMenu: Number(listedBy === 1),
        manyMenus: isStart || under ? 0 : Math.log2(Math.max(1, listedBy / RECURRING)),
        indented: Number(under !== undefined),
        seeAlso: isAside ? 1 - share : 0,
        onlyItem: Number(items.length === 1),
        listsBack: Number(listsBack && isLesser && !isStart),
        leadsUp: distanceOf(page) <= distanceOf(menu) && distances.has(page) ? 1 - share : 0,
      };
      const terms = MENU_SIGNS.map((sign): Term => [sign, signs[sign] * WEIGHTS.menu[sign]]);
      return {
        child: page,
        parent: under ?? menu,
        weight: terms.reduce((sum, [, weight]) => sum + weight, 0),
        terms: evidence.survey.ledger && terms,
        isPassing: !isStart && (isAside || (!under && items.length < ITEMS_OF_A_MENU)),
        listing: { order, heading: isAside ? undefined : heading },
      };
    });
  }
  return [...menus].flatMap(([menu, items]) => claimsOf(menu, items));
}
