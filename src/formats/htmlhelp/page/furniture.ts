/** Tells the lines that a maker put round every page from those that the author wrote on it. */

import { groupBy } from '../../../model/collections.ts';
import { squeeze } from '../../../model/likeness.ts';
import { type Habits, MOST, pageOf, type PageLines, SOME, type Zone, zonesOf } from './habits.ts';
import { isBar, isIdleControl, type Line } from './lines.ts';

const COPYRIGHT = /©|\(c\) ?\d{4}|\bcopyright\b|all rights reserved/i;
const TRAIL_SIGN = /[>›»→]|§ ?[/\\] ?§/;
const LONGEST_LINE = 300;
/** A table that lays out a bar has no more lines, nor longer ones. */
const BAR_TABLE = { lines: 12, length: 100 };
/** In letters. Fewer may be a label, as "Source" is. */
const SHORTEST_ADVERT = 16;

export interface Furniture {
  lines: Set<Line>;
  copyright?: string;
}

const isLabel = ({ heading, isBold, isLarge, isLabel, text, links }: Line): boolean =>
  !!heading ||
  !!isLabel ||
  (text !== '' && links.length === 0 && (!!isBold || !!isLarge || /[:：]$/.test(text)));

/** Whether its place has an id or a class, and so may be told from that of the text. */
const isNamed = ({ place }: Line): boolean => /[#.]\w/.test(place);

const leavesBook = ({ links }: Line): boolean =>
  links.some(({ target }) => target && 'kind' in target && target.kind === 'web');

class Finder {
  readonly found = new Set<Line>();
  copyright?: string;
  readonly #habits: Habits;
  readonly #page: PageLines;
  readonly #title: Line | undefined;
  readonly #ancestors: ReadonlySet<string>;

  constructor(
    habits: Habits,
    page: PageLines,
    title: Line | undefined,
    ancestors: ReadonlySet<string>,
  ) {
    this.#habits = habits;
    this.#page = page;
    this.#title = title;
    this.#ancestors = ancestors;
  }

  /** Bars, notices and calls for feedback are furniture wherever in a zone they stand. */
  takeCertain(lines: Line[], zone: Zone): void {
    const habits = this.#habits;
    for (const line of lines) {
      if (line.isCode || line.isLabel || line.heading || line.text.length > LONGEST_LINE) continue;
      const roles = habits.rolesIn(line);
      const isNotice =
        COPYRIGHT.test(line.text) && habits.recurs(line, zone, zone === 'below' ? MOST : SOME / 2);
      if (isNotice) this.copyright ??= line.text.split(' | ').find((part) => COPYRIGHT.test(part));
      const isService =
        roles.includes('service') && (isBar(line) || habits.recurs(line, zone, SOME));
      if (roles.includes('step') && isBar(line)) this.#takeBar(line);
      else if (isNotice || isService) this.found.add(line);
    }
  }

  /** Authors copied them into their text with the page that they started from. */
  takeAdvertisements(): void {
    for (const line of this.#page.lines) {
      const mayBe = line.ownLength >= SHORTEST_ADVERT && leavesBook(line);
      if (mayBe && this.#habits.recurs(line, 'foot', MOST)) this.found.add(line);
    }
  }

  /** Such as "Copy" over each listing, which does nothing without its script. */
  takeIdleControls(): void {
    for (const line of this.#page.lines) {
      if (isIdleControl(line) && this.#habits.isUsualControl(line)) this.found.add(line);
    }
  }

  takeAboveTitle(lines: Line[]): void {
    const habits = this.#habits;
    const names = [this.#title?.text, this.#page.title, this.#page.label].map((name) =>
      squeeze(name ?? ''),
    );
    for (const line of lines) {
      const repeats =
        line.text !== '' && (names.includes(squeeze(line.text)) || this.#ancestors.has(line.text));
      const isUsual =
        habits.isUsualPlace(line, 'above') &&
        (isBar(line) ||
          TRAIL_SIGN.test(line.shape) ||
          (isNamed(line) &&
            line.text !== '' &&
            line.text.length <= BAR_TABLE.length &&
            habits.isUsualPlace(line, 'above', MOST)));
      if (line.isRule || repeats || isUsual || habits.recurs(line, 'above', 0))
        this.found.add(line);
    }
  }

  /** Under a title, words that recur may well be a heading, so only links and rules go. */
  takeOpening(lines: Line[]): void {
    const habits = this.#habits;
    for (const line of lines) {
      const isTrail =
        isBar(line) &&
        habits.isUsualPlace(line, 'below') &&
        TRAIL_SIGN.test(line.shape) &&
        line.links.every((link) => this.#ancestors.has(pageOf(link) ?? ''));
      const fixed = habits.rolesIn(line).filter((role) => role === 'fixed').length;
      const isMenu =
        isBar(line) &&
        fixed === line.links.length &&
        (fixed > 1 || line.ownLength === 0) &&
        habits.recurs(line, 'below', MOST);
      const isBanner =
        !this.#title &&
        (habits.recurs(line, 'above', SOME) ||
          (isBar(line) && habits.isUsualPlace(line, 'above') && isNamed(line)) ||
          (habits.recurs(line, 'below', MOST) && (!line.text || !isLabel(line))));
      const isInHeader =
        !!line.group &&
        line.group === this.#title?.group &&
        line.cell !== this.#title.cell &&
        !isLabel(line) &&
        habits.recurs(line, 'below', MOST);
      if (line.isRule || isTrail || isMenu || isBanner || isInHeader) this.found.add(line);
      else if (!this.found.has(line)) return;
    }
  }

  /** The last lines that recur, where a rule or the markup sets them apart from the text. */
  takeFoot(foot: Line[]): void {
    const habits = this.#habits;
    const isUsual = (line: Line, share: number): boolean =>
      line.isRule ||
      this.found.has(line) ||
      (!line.heading &&
        !line.isCode &&
        habits.recurs(line, 'foot', share) &&
        (!isBar(line) ||
          line.links.every(
            (link) =>
              !link.target ||
              leavesBook(line) ||
              habits.rolesIn({ ...line, links: [link] }).length > 0,
          )));
    const { lines } = this.#page;
    const offset = lines.length - foot.length;
    const start = foot.findIndex((line, at) => {
      const before = lines[offset + at - 1];
      const endsLayout =
        !!line.cell &&
        line.cell !== before?.cell &&
        !!before?.cell &&
        lines[offset + at - 3]?.cell === before.cell;
      const isApart =
        line.isRule ||
        this.found.has(line) ||
        endsLayout ||
        (!!before &&
          before.place !== line.place &&
          !isLabel(before) &&
          !isLabel(line) &&
          !/\/(li|td|dd)#[^/]*$/.test(before.group === line.group ? line.place : ''));
      return isApart && foot.slice(at).every((each) => isUsual(each, line.isRule ? SOME : MOST));
    });
    if (start >= 0) for (const line of foot.slice(start)) this.found.add(line);
  }

  /** The table or list of a bar may also name the pages that its arrows lead to. */
  #takeBar(bar: Line): void {
    this.found.add(bar);
    const { lines } = this.#page;
    const own = bar.group ? lines.filter(({ group }) => group === bar.group) : [];
    const isBarTable =
      own.length <= BAR_TABLE.lines &&
      lines.some(
        (line) => !own.includes(line) && line !== this.#title && line.text !== '' && !isBar(line),
      ) &&
      groupBy(own, ({ cell }) => cell).size === own.length &&
      own.every(({ text }) => text.length <= BAR_TABLE.length);
    if (isBarTable) for (const line of own) if (line !== this.#title) this.found.add(line);
  }
}

/** `ancestors` has the ids and the labels of the entries above the page in the contents. */
export function furnitureOf(
  page: PageLines,
  title: number,
  habits: Habits,
  ancestors: ReadonlySet<string>,
): Furniture {
  const { above, below, foot } = zonesOf(page.lines, title);
  const finder = new Finder(habits, page, page.lines[title], ancestors);
  finder.takeCertain(foot, 'foot');
  finder.takeCertain(above, 'above');
  finder.takeCertain(below, 'below');
  finder.takeAdvertisements();
  finder.takeIdleControls();
  finder.takeAboveTitle(above);
  finder.takeOpening(below);
  finder.takeFoot(foot);
  for (const line of finder.found) if (line.isCode) finder.found.delete(line);
  return { lines: finder.found, copyright: finder.copyright };
}
