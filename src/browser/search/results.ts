/** One search, from the query to the rows in the list. */

import { text } from '../layout/strings.ts';
import { currentBook, isFromDisk } from '../page/site.ts';
import type { Search } from './engine.ts';
import type { TextHit } from './full-text.ts';
import { rankTitles } from './rank.ts';
import { group, moreRow, textRow, titleRow } from './rows.ts';
import { loadFullText, loadTitles } from './sources.ts';
import type { Titles } from './sources.ts';

const FIRST_TITLES = 6;
const FIRST_TEXTS = 8;
const MORE = 20;

/** Full text costs requests, so it waits for a pause in the typing. */
const TYPING_PAUSE_MS = 120;

/** Fills a group with its first rows, and an option that brings the next ones. */
async function fill<Hit>(
  search: Search,
  into: HTMLElement,
  hits: Hit[],
  first: number,
  rowOf: (hit: Hit) => Promise<HTMLElement | undefined> | HTMLElement,
): Promise<void> {
  const { list, signal } = search;
  const show = async (start: number, end: number, opener?: HTMLElement): Promise<void> => {
    const loaded = await Promise.allSettled(hits.slice(start, end).map(rowOf));
    if (signal.aborted) return;
    const rows = loaded.flatMap((row) => (row.status === 'fulfilled' && row.value) || []);
    if (end < hits.length) {
      const more = moreRow();
      more.addEventListener('click', () => void show(end, end + MORE, more), { once: true });
      rows.push(more);
    }
    if (opener) list.activate(rows[0] ?? (opener.previousElementSibling as HTMLElement));
    opener?.remove();
    into.append(...rows);
    into.hidden = into.childElementCount === 1;
    list.refresh();
  };
  await show(0, first);
}

/** Undefined where Pagefind cannot run. */
async function findInText({ query, book, signal }: Search): Promise<TextHit[] | undefined> {
  if (isFromDisk) return undefined;
  await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE_MS));
  try {
    return signal.aborted ? [] : await (await loadFullText())(query, book);
  } catch {
    return undefined;
  }
}

async function showFullText(
  search: Search,
  titles: Titles,
  listed: Set<string>,
  titleCount: number,
): Promise<void> {
  const { query, signal, list, report } = search;
  const hits = await findInText(search);
  if (signal.aborted) return;
  const into = list.element.appendChild(group(text('searchFullText')));
  await fill(search, into, hits ?? [], FIRST_TEXTS + listed.size, async (hit) => {
    const { path, excerpt } = await hit.load();
    const topic = titles.topicsByPath.get(path);
    return topic && !listed.has(path) ? textRow(topic, excerpt, query, titles) : undefined;
  });
  if (signal.aborted) return;

  // The two kinds of hit overlap, by a number that is known only once all are loaded.
  const count = Math.max(
    titleCount,
    hits?.length ?? 0,
    into.querySelectorAll('a').length + listed.size,
  );
  const status = count ? text('searchResultCount', { count }) : text('searchNoResults', { query });
  report(hits || isFromDisk ? status : `${status} ${text('searchTextUnavailable')}`);
}

export async function runSearch(search: Search): Promise<void> {
  const { query, book, signal, list } = search;
  const titles = await loadTitles();
  if (signal.aborted) return;

  const hits = rankTitles(titles.names, query, currentBook).filter(
    ({ topic }) => !book || topic.book.folder === book,
  );
  const into = group(text('searchTitles'));
  const first = isFromDisk ? MORE : FIRST_TITLES;
  list.element.replaceChildren(into);
  list.element.scrollTop = 0;
  await fill(search, into, hits, first, (hit) => titleRow(hit, query, titles));

  const listed = new Set(hits.slice(0, first).map(({ topic }) => topic.path));
  const rest = showFullText(search, titles, listed, hits.length);
  if (hits.length === 0) await rest;
}
