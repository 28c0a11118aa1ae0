import type { Book } from '../model/book.ts';

function gatherTexts(value: unknown, into: (text: string) => void): void {
  if (typeof value === 'string') into(value);
  else if (typeof value === 'object' && value) {
    for (const part of Object.values(value)) gatherTexts(part, into);
  }
}

/** A picture that only a hidden or rewritten topic showed must not stay on the site. */
export function withoutLeftAssets(book: Book, before: Book): Book {
  const kept = new Set(book.topics);
  const names = new Set(book.assets.map(({ name }) => name));
  const left = new Set<string>();
  const gone = before.topics.filter((topic) => !kept.has(topic));
  gatherTexts(gone, (text) => names.has(text) && left.add(text));
  if (left.size > 0) gatherTexts([book.topics, book.icon], (text) => left.delete(text));
  if (left.size === 0) return book;
  return {
    ...book,
    preview: left.has(book.preview?.asset ?? '') ? undefined : book.preview,
    assets: book.assets.filter(({ name }) => !left.has(name)),
  };
}
