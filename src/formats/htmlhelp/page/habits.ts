/** What recurs at the edges of a book's pages, counted on a sample of them. */

import { cached } from '../../../model/collections.ts';
import { isBar, isIdleControl, type Line, type LineLink } from './lines.ts';
import { findTitle, MOST_LINES_ABOVE } from './title.ts';

/** What is needed of a page to tell its furniture from its content. */
export interface PageLines {
  id: string;
  /** That of the head. */
  title: string;
  /** What the contents call it. */
  label: string | undefined;
  lines: Line[];
  /** The ids of the pages before, after and above it. */
  neighbours: ReadonlySet<string>;
}

export type Zone = 'above' | 'below' | 'foot';

/**
 * A `step` leads to the previous or next page, a `fixed` link to the same place from every page,
 * and a `service` does what only a script or the maker's mailbox could.
 */
export type LinkRole = 'step' | 'fixed' | 'service';

/** In lines. */
const DEPTH = { below: 6, foot: 12, untitled: 12 };
const FEWEST_PAGES = 3;
/** A book may be made of several parts, each with furniture of its own. */
export const SOME = 0.2;
export const MOST = 0.5;
const NEARLY_ALL = 0.8;

const STEP_WORDS =
  /^\W*(prev(ious)?|next|back|zurück|weiter|précédent|suivant|anterior|siguiente|назад|далее|вперед|前へ|次へ|上一[页頁]|下一[页頁])( (page|topic))?\W*$|\[[^\]]*(prev|next)/iu;
/** What editors call a page that its author has not named. */
const UNNAMED = /^(untitled|no title|(new|neue|nouvelle) (page|topic|seite|document))\b|\.html?$/i;

/** Dates and version numbers change from page to page. */
export const gistOf = ({ shape, links }: Line): string =>
  shape.length > 20 ? shape.replace(/\d+/g, '0') : shape + links.map(({ label }) => label).join();

export function pageOf({ target }: LineLink): string | undefined {
  const isJump = target && 'kind' in target && target.kind === 'topic' && !target.popup;
  return isJump && 'topic' in target.address ? target.address.topic : undefined;
}

export function zonesOf(lines: Line[], title: number): Record<Zone, Line[]> {
  const start = title + 1;
  return {
    above: lines.slice(0, Math.max(title, 0)),
    below: lines.slice(start, start + (title < 0 ? DEPTH.untitled : DEPTH.below)),
    foot: lines.slice(Math.max(start, lines.length - DEPTH.foot)),
  };
}

/** A link is known by its own words, or by those before it, as in "Next: Saving". */
const namesOf = ({ label, lead }: LineLink): string[] =>
  /\p{L}/u.test(lead) ? [label, `${lead}§`] : [label];

/** What stands before the first separator of a title, and after the last. */
function affixesOf(title: string): string[] {
  const parts = title.split(/(: | [-–—|:»] | :: )/);
  return parts.length < 3 ? [] : [parts.slice(0, 2).join(''), parts.slice(-2).join('')];
}

interface Use {
  page: PageLines;
  link: LineLink;
}

function roleAmong(
  name: string,
  uses: Use[],
  linksBack: (use: Use) => boolean,
): LinkRole | undefined {
  const share = (test: (use: Use) => boolean): number => uses.filter(test).length / uses.length;
  const isService = ({ link: { target } }: Use): boolean =>
    !target ||
    ('kind' in target &&
      (target.kind === 'place' || (target.kind === 'web' && target.url.startsWith('mailto:'))));
  if (share(isService) > MOST) return 'service';
  const places = uses.map(({ link, page }) =>
    pageOf(link) === page.id ? '' : JSON.stringify(link.target),
  );
  const variety = new Set(places).size / uses.length;
  if (share(({ link }) => pageOf(link) !== undefined) > MOST) {
    const isStep = (use: Use): boolean =>
      use.page.neighbours.has(pageOf(use.link) ?? '') || linksBack(use);
    // "See also" often leads to a neighbour too, but not nearly always.
    if (
      STEP_WORDS.test(name) ||
      (variety > MOST && share(isStep) > (name.endsWith('§') ? 0.9 : 0.7))
    )
      return 'step';
  }
  const isLookUp = ({ link: { target } }: Use): boolean =>
    !!target && 'kind' in target && target.kind === 'keywords';
  return !name.endsWith('§') && variety <= MOST && share(isLookUp) === 0 ? 'fixed' : undefined;
}

export class Habits {
  readonly #size: number;
  /** By what was seen: on how many pages. */
  readonly #counts = new Map<string, number>();
  readonly #roles = new Map<string, LinkRole | undefined>();

  constructor(sample: PageLines[]) {
    // Copies of one page are no evidence.
    const pages = [
      ...new Map(sample.map((page) => [page.lines.map(({ text }) => text).join(), page])).values(),
    ].filter(({ lines }) => lines.length > 0);
    this.#size = pages.length;
    for (const { title, lines } of pages) {
      this.#count([
        `title ${title}`,
        ...affixesOf(title).map((affix) => `affix ${affix}`),
        ...lines.filter(isIdleControl).map((line) => `control ${gistOf(line)}`),
        ...lines.slice(0, MOST_LINES_ABOVE).map(({ text }) => `high ${text}`),
      ]);
    }
    const uses = new Map<string, Use[]>();
    for (const page of pages) {
      const zones = Object.entries(zonesOf(page.lines, this.titleOf(page)));
      this.#count(
        zones.flatMap(([zone, lines]) =>
          lines.flatMap((line) => [`${zone} ${gistOf(line)}`, `${zone} at ${line.place}`]),
        ),
      );
      const links = zones
        .flatMap(([, lines]) => lines)
        .flatMap((line) => line.links.map((link) => ({ line, link })));
      const named = links.flatMap(({ line, link }) =>
        isBar(line) || !pageOf(link) ? namesOf(link).map((name) => [name, link] as const) : [],
      );
      for (const [name, link] of new Map(named)) cached(uses, name, () => []).push({ page, link });
    }
    this.#learnRoles([...uses].filter(([, some]) => some.length >= Math.max(2, SOME * this.#size)));
  }

  /** What the head and the contents call a page, less what names the whole book. */
  namesOf({ title, label }: PageLines): string[] {
    const isOwn =
      title === label || (!UNNAMED.test(title) && !this.#isSeen(`title ${title}`, SOME));
    const affix = affixesOf(title).find((each) => this.#isSeen(`affix ${each}`, NEARLY_ALL));
    const bare = affix && title !== label ? title.replace(affix, '') : title;
    return [isOwn ? bare : '', label ?? ''].filter(Boolean);
  }

  titleOf(page: PageLines): number {
    return findTitle(page.lines, this.namesOf(page), ({ text }) =>
      this.#isSeen(`high ${text}`, SOME),
    );
  }

  /** Whether at least that share of the pages has the line in that zone. */
  recurs(line: Line, zone: Zone, share: number): boolean {
    return this.#isSeen(`${zone} ${gistOf(line)}`, share);
  }

  isUsualPlace({ place }: Line, zone: Zone, share = SOME): boolean {
    return this.#isSeen(`${zone} at ${place}`, share);
  }

  isUsualControl(line: Line): boolean {
    return this.#isSeen(`control ${gistOf(line)}`, 0);
  }

  rolesIn({ links }: Line): LinkRole[] {
    return links.flatMap(namesOf).flatMap((name) => this.#roles.get(name) ?? []);
  }

  #learnRoles(common: [string, Use[]][]): void {
    const namesByJump = new Map<string, Set<string>>();
    for (const [name, uses] of common) {
      for (const { page, link } of uses)
        cached(namesByJump, `${page.id}\0${pageOf(link)}`, () => new Set()).add(name);
    }
    for (const [name, uses] of common) {
      const linksBack = ({ page, link }: Use): boolean =>
        [...(namesByJump.get(`${pageOf(link)}\0${page.id}`) ?? [])].some((other) => other !== name);
      this.#roles.set(name, roleAmong(name, uses, linksBack));
    }
  }

  #count(keys: string[]): void {
    for (const key of new Set(keys)) this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
  }

  #isSeen(key: string, share: number): boolean {
    return (this.#counts.get(key) ?? 0) >= Math.max(FEWEST_PAGES, share * this.#size);
  }
}
