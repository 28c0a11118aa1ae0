/** One search, from the query to the rows in the list. */

import { text } from '../layout/strings.ts';
import { currentBook } from '../page/site.ts';
import type { Answer } from './engine/answer.ts';
import { nextTask } from './engine/next-task.ts';
import type { Search } from './load.ts';
import { moreRow, resultRow } from './rows.ts';
import { loadFor, openEngine } from './sources.ts';

const MORE_RESULTS = 20;

function summaryOf(
  { count: { least, isExact }, corrected, fragment }: Answer,
  query: string,
): string {
  const nothing = text('searchNoResults', { query });
  if (least === 0) return nothing;
  const shown = fragment ?? corrected;
  const sentences = [
    fragment && nothing,
    shown && text('searchCorrected', { query: shown }),
    text('searchResultCount', { count: isExact ? least : `${least}+` }),
  ];
  return sentences.filter(Boolean).join(' ');
}

export async function runSearch(search: Search): Promise<void> {
  const { query, book, place, signal, list, report } = search;
  // The key's own task is left to showing the letter.
  const [engine] = await Promise.all([openEngine(), nextTask()]);
  signal.throwIfAborted();
  loadFor(search);
  const answer = await engine.search(query, { currentBook, onlyBook: book, signal });

  async function nextRows(count?: number): Promise<HTMLElement[]> {
    const results = await answer.take(count);
    signal.throwIfAborted();
    report(summaryOf(answer, query));
    const rows = results.map((result) => resultRow(result, engine));
    return answer.hasMore ? [...rows, moreRow(showMore)] : rows;
  }

  async function showMore(opener: HTMLElement): Promise<void> {
    try {
      const rows = await nextRows(MORE_RESULTS);
      list.activate(rows[0] ?? (opener.previousElementSibling as HTMLElement));
      opener.replaceWith(...rows);
    } catch {
      report(text('searchUnavailable'));
      opener.replaceWith(moreRow(showMore));
    }
    list.refresh();
  }

  const rows = await nextRows(place?.count || undefined);
  // Scrolling afterwards would lay the new rows out within this task.
  list.element.scrollTop = 0;
  list.element.replaceChildren(...rows);
  list.refresh();
  if (place) list.moveTo(Math.max(0, place.active));
}
