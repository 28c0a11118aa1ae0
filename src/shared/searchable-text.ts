/** Browsers run this too, so that a query is spelt as the index is. */

/** Old Japanese help is full of half-width kana and full-width Latin, which nobody types today. */
const ODD_WIDTHS = /[\uff10-\uff19\uff21-\uff3a\uff41-\uff5a\uff66-\uff9f]+/g;

/** On one line, and without the invisible characters that would cut a word in two. */
export function searchableText(text: string): string {
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\p{Cs}]/gu, '')
    .replace(ODD_WIDTHS, (run) => run.normalize('NFKC'))
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}
