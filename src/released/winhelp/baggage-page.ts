import type { Book, Topic } from '../../model/book.ts';

/**
 * 0.1.0 could not read the files of pictures, so the page of unused baggage listed them too, and
 * was named after them. `page` is absent where they are all that there is.
 */
export function withFormerBaggagePage(
  id: string,
  formerTitle: string,
  page?: Topic,
): Pick<Book, 'topics' | 'withdrawnTopics'> {
  if (!page) return { topics: [], withdrawnTopics: [{ id, title: formerTitle }] };
  return { topics: [formerTitle === page.title ? page : { ...page, formerTitle }] };
}
