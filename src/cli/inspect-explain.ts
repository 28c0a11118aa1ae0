/** `rehelp inspect --explain`: why a page is as it is, and where it is. */

import { posix } from 'node:path';
import { unescape } from 'node:querystring';
import { closest } from 'fastest-levenshtein';
import { type DraftEntry, MAKERS } from '../link/derive/draft-entry.ts';
import { linkBooks } from '../link/index.ts';
import { type Bid, Ledger, type PageRecord, type Rule } from '../link/ledger.ts';
import type { Edition, LinkedSite, TopicPage } from '../link/types.ts';
import type { Book } from '../model/book.ts';
import { TopicConverter } from '../site/articles/topic-converter.ts';
import { stringsFor } from '../site/strings.ts';

/** A page that a whole book refers to has hundreds of claims that come to nothing. */
const MOST_SHOWN = 10;
const OUTCOMES: Record<Bid['outcome'], string> = {
  granted: 'granted',
  sibling: 'passed over, since the two pages are of one kind',
  lost: 'not granted',
};

const slugOf = (path: string): string => posix.basename(path, '.html');

/** The edition's pages by each path that shows one. */
function routesOf({ pages, start, startPath, redirects }: Edition): [string, TopicPage][] {
  const own = new Map([...pages.values()].map((page) => [page.path, page]));
  if (start) own.set(startPath, start);
  for (const [from, to] of redirects) {
    const page = own.get(to);
    if (page) own.set(from, page);
  }
  return [...own];
}

/** `wanted` is a page's file name, with as much of its path or URL as the user likes, or its title. */
function findPage(file: string, wanted: string, { editions }: LinkedSite): TopicPage {
  const routes = editions.flatMap(routesOf);
  const given = unescape(wanted.replace(/[?#].*/s, '')).replaceAll('\\', '/');
  const path = `/${given.replace(/\.(html|md)$/i, '')}.html`.normalize().toLowerCase();
  const tests: ((route: string, page: TopicPage) => boolean)[] = [
    (route) => path.endsWith(`/${route.toLowerCase()}`) || `/${route.toLowerCase()}`.endsWith(path),
    (_, { title }) => title.toLowerCase() === wanted.toLowerCase(),
    // Among other books, or with another language set, the book may have had another folder.
    (route) => slugOf(route) === slugOf(path),
  ];
  for (const test of tests) {
    const found = new Set(routes.filter((each) => test(...each)).map(([, page]) => page));
    const [page, rival] = found;
    if (page && !rival) return page;
    if (!page) continue;
    const paths = [...found].slice(0, MOST_SHOWN).map((each) => each.path);
    throw new Error(
      `${file}: ${found.size} pages answer to "${wanted}". Name one: ${paths.join(', ')}`,
    );
  }
  const slugs = routes.map(([route]) => slugOf(route));
  const hint = slugs.length > 0 ? ` The nearest is ${closest(slugOf(path), slugs)}.` : '';
  throw new Error(`${file}: has no topic "${wanted}".${hint}`);
}

const because = (rule: Rule | undefined): string => (rule ? `  (${rule.name}: ${rule.says})` : '');

function describePlace(
  { edition }: TopicPage,
  trail: Pick<DraftEntry, 'label' | 'leftovers' | 'madeBy'>[],
): string[] {
  const { otherTopics } = stringsFor(edition.language);
  return trail.map(({ label, leftovers, madeBy }, depth) => {
    const reason = madeBy ? `  (${madeBy}: ${MAKERS[madeBy]})` : '';
    return `${'  '.repeat(depth)}${leftovers ? otherTopics : label}${reason}`;
  });
}

function describeClaim({ rule, weight, terms = [] }: Bid['claims'][number]): string[] {
  const parts = terms.flatMap(([name, part]) => (part ? `${name} ${part.toFixed(2)}` : []));
  return [
    `${weight.toFixed(2).padStart(7)}  ${rule.name}: ${rule.says}`,
    ...(parts.length > 0 ? [`${' '.repeat(9)}${parts.join(', ')}`] : []),
  ];
}

function describeClaims({ bids }: PageRecord): string[] {
  const isGranted = ({ outcome }: Bid): number => Number(outcome === 'granted');
  const lines = bids
    .toSorted((a, b) => isGranted(b) - isGranted(a))
    .slice(0, MOST_SHOWN)
    .flatMap(({ parent, claims, outcome }) => [
      `Under "${parent.title}" (${slugOf(parent.path)}): ${OUTCOMES[outcome]}`,
      ...claims.flatMap(describeClaim),
    ]);
  return bids.length > MOST_SHOWN ? [...lines, `${bids.length - MOST_SHOWN} lighter ones`] : lines;
}

function describeBlocks(page: TopicPage, site: LinkedSite): string[] {
  const blocks = new TopicConverter(site, page.edition, {}).explain(page);
  return blocks.map(({ depth, kind, text, rules }) => {
    const made = rules.length > 0 ? rules.join('; ') : 'as its author gave it';
    return `${'  '.repeat(depth)}${kind}${text && ` "${text}"`}  (${made})`;
  });
}

function section(heading: string, lines: string[], otherwise: string): string[] {
  return ['', heading, ...(lines.length > 0 ? lines : [otherwise]).map((line) => `  ${line}`)];
}

/** The lines to print. */
export function explainPage(file: string, books: Book[], wanted: string): string[] {
  const ledger = new Ledger();
  const { site } = linkBooks(books, [], ledger);
  const page = findPage(file, wanted, site);
  const record = ledger.of(page);
  const usualName = page.isNamed ? 'its stored title' : 'its first words';
  // Nothing is worked out for a book whose files say all this, as a Markdown export's do.
  const isSettled = page.edition.book.settled !== undefined;
  const isAuthors = isSettled || record.trail.at(-1)?.madeBy === 'author';
  return [
    page.path,
    `  Title     ${page.title}${because(record.name) || `  (${usualName})`}`,
    `  Kind      ${page.kind}${because(record.kind)}`,
    ...(page.previous ? [`  Previous  ${slugOf(page.previous.path)}`] : []),
    ...(page.next ? [`  Next      ${slugOf(page.next.path)}`] : []),
    ...section(
      'Place',
      describePlace(page, isSettled ? page.trail : record.trail),
      'The contents do not list a page of this kind.',
    ),
    ...section(
      'Claims',
      isAuthors ? [] : describeClaims(record),
      isAuthors ? 'None is heard, since its author placed it.' : 'No page claims it.',
    ),
    ...section('Blocks', describeBlocks(page, site), 'It has none.'),
  ];
}
