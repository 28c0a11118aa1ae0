/** Decides which line says the topic's title, and makes it the one `h1`. */

import { resembles, squeeze } from '../../model/likeness.ts';
import type { Heading } from '../../model/nodes.ts';
import {
  MOST_LINES_BEFORE,
  openingHeadingOf,
  weightOf,
  type OpeningLine,
} from '../../model/opening-heading.ts';
import { plainText, unlinkedText } from '../inlines.ts';
import { LONGEST_SECTION_NAME, LONGEST_TITLE } from '../thresholds.ts';
import { readsAsCode } from './code-signs.ts';
import { isLarge, isLine, standsOut, type Line, type Part } from './line.ts';
import { record } from './record.ts';
import type { Scope } from './scope.ts';
import { firstRowOf, hasOwnWords, isBar, withTitle, type TitleTest } from './title-line.ts';
import { isProse } from './wording.ts';

/** The lines of the non-scrolling region, and those below it. */
export interface Page {
  banner: Part[];
  body: Part[];
}

/** So many parts hold the opening heading and the line below it. */
const LOOKED_AT = 2 * (MOST_LINES_BEFORE + 2);

/** As in "Open (File menu)", where the bracket is in plainer type. It belongs to the title. */
function isQualified(line: Line, title: string): boolean {
  const [, name = ''] =
    (line.text.length <= LONGEST_TITLE && /^([^(\t]+)\([^()]*\)$/.exec(line.text)) || [];
  return (
    line.linked === 0 && !!line.style?.bold && !!name && squeeze(title).startsWith(squeeze(name))
  );
}

/** The words of the line that opens the page as its heading. */
function openingWordsOf({ banner, body }: Page, scope: Scope): string | undefined {
  const linesOf = (parts: Part[], inBanner: boolean): OpeningLine[] =>
    parts
      .slice(0, LOOKED_AT)
      .flatMap((part) => (part.type === 'table' ? firstRowOf(part, scope) : part))
      .filter((part): part is Line => isLine(part) && part.text !== '')
      .map((line) => ({
        text: line.text,
        length: line.text.length,
        linked: isBar(line) ? line.text.length : 0,
        weight: weightOf({
          size: Math.max(line.style?.size ?? 0, scope.body.size ?? 0),
          bold: line.style?.bold,
        }),
        // A second heading may follow the first, so only body text is there to be outweighed.
        endWeight: Math.min(weightOf(line.style), weightOf({ size: scope.body.size })),
        inBanner,
        isHeading: false,
        isMarked: line.isColored || line.isUnderlined,
      }));
  const lines = [...linesOf(banner, true), ...linesOf(body, false)];
  return openingHeadingOf({ lines, isStated: false }, 'endWeight')?.text;
}

/** An opening heading in other words than the title may still be the title, or head a first section. */
function namesWholePage(
  line: Line,
  page: Page,
  title: string | undefined,
  { profile }: Scope,
): boolean {
  const { text } = line;
  if (text.length > LONGEST_TITLE || !(standsOut(line) || line.isColored || line.isUnderlined))
    return false;
  const isTitleLook = profile.isUsedFor('openings', line);
  if (title !== undefined && resembles(text, title)) {
    // "Events" under "Button events" heads a section.
    const isWhole = 2 * text.length > title.length || squeeze(title).startsWith(squeeze(text));
    if (isWhole || (isTitleLook && !profile.namesSections(text))) return true;
  }
  if (text.includes('\t') || (!isLarge(line) && readsAsCode(text))) return false;
  if (title === undefined) return standsOut(line) || !!isTitleLook;
  if (profile.namesSections(text)) return false;
  if (page.banner.length > 0) return standsOut(line);
  if (text.endsWith('.') && isProse(text)) return false;
  const isRival = (part: Part): boolean =>
    isLine(part) &&
    part.scale >= line.scale &&
    (!isTitleLook || profile.usageOf(part) === profile.usageOf(line) || part.scale > line.scale) &&
    (isLarge(line) || (part.isBold && part.style === line.style && !part.marker));
  return (isLarge(line) || (line.isBold && !!isTitleLook)) && page.body.filter(isRival).length <= 1;
}

const isTitle = (part: Part): part is Heading => part.type === 'heading' && part.depth === 1;

/** The first `h1` that the author stated, or else an opening heading that says the title. */
function withStatedTitle(
  page: Page,
  saysTitle: (text: string) => boolean,
  scope: Scope,
): Page | undefined {
  const parts = [...page.banner, ...page.body];
  const title =
    parts.find(isTitle) ??
    parts
      .slice(0, MOST_LINES_BEFORE + 1)
      .find((part) => part.type === 'heading' && saysTitle(plainText(part.children)));
  if (!title) return undefined;
  const levelled = (part: Part): Part => {
    if (part.type !== 'heading' || isTitle(part) === (part === title)) return part;
    return record(scope, 'title: stated, and only one', { ...part, depth: part === title ? 1 : 2 });
  };
  return { banner: page.banner.map(levelled), body: page.body.map(levelled) };
}

/** Authors typed the title in the region that stays in view, and again above the text. */
function withoutRepeat(page: Page, scope: Scope): Page {
  const [title, line] = [page.banner.find(isTitle), page.body[0]];
  if (!title || !isLine(line) || line.linked > 0 || line.hasPictures || !standsOut(line))
    return page;
  if (squeeze(line.text) !== squeeze(plainText(title.children))) return page;
  const repeat: Heading = { type: 'heading', depth: 1, repeated: true, children: line.children };
  return { ...page, body: page.body.with(0, record(scope, 'title: typed twice', repeat)) };
}

/** `title` is absent for a topic that its author gave none. */
export function findTitle(page: Page, title: string | undefined, scope: Scope): Page {
  const wanted = title && squeeze(title);
  const saysTitle = (text: string): boolean =>
    !!wanted &&
    text.length <= 2 * title.length + LONGEST_TITLE &&
    (text === title || squeeze(text) === wanted);
  const isOwnTitle = (line: Line): boolean =>
    (saysTitle(line.text) && !!unlinkedText(line.children).trim()) ||
    (!!title && isQualified(line, title));
  isOwnTitle.rule = 'the first line says it';
  const isProminent = (line: Line): boolean => standsOut(line) && saysTitle(line.text);
  isProminent.rule = 'a line near the top stands out, and says it';
  isProminent.isExact = true;
  const isOpening = (line: Line): boolean =>
    !isBar(line) &&
    namesWholePage(line, page, title, scope) &&
    !!openingWordsOf(page, scope)?.includes(line.text.slice(0, LONGEST_SECTION_NAME));
  isOpening.rule = 'the opening heading';

  const inRegion = (region: keyof Page, test: TitleTest, linesBefore: number): Page | undefined => {
    const parts = withTitle(page[region], test, linesBefore, scope);
    return parts && withoutRepeat({ ...page, [region]: parts }, scope);
  };
  const opensInBanner = page.banner.some(
    (part) => part.type === 'table' || (isLine(part) && hasOwnWords(part)),
  );
  const opening = opensInBanner ? 'banner' : 'body';
  return (
    (scope.stated.size > 0 ? withStatedTitle(page, saysTitle, scope) : undefined) ??
    inRegion(opening, isOwnTitle, 0) ??
    inRegion('banner', isProminent, MOST_LINES_BEFORE) ??
    inRegion('body', isProminent, MOST_LINES_BEFORE) ??
    inRegion(opening, isOpening, 0) ??
    page
  );
}
