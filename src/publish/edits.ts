/** Gives the owner's edits what they must know of the site that would be built without them. */

import type { Edited, Rule, Unedited } from '../edits/types.ts';
import { pathMatcher } from '../ingest/index.ts';
import { openFolder } from '../ingest/source-folder.ts';
import { linkBooks } from '../link/index.ts';
import { resolverOf, settledBookOf, slugAt } from '../link/outline.ts';
import type { Edition, LinkedSite } from '../link/types.ts';
import { placingsOf } from '../link/library.ts';
import type { Book } from '../model/book.ts';
import { required } from '../model/collections.ts';
import { type Diagnostic, diagnostic } from '../model/diagnostics.ts';
import type { TopicConverter } from '../site/articles/topic-converter.ts';
import type { PublishOptions } from './options/types.ts';

function uneditedOf(site: LinkedSite, edition: Edition): Unedited {
  const { book, folder, pages } = edition;
  const resolver = resolverOf(site);
  const quiet: LinkedSite = { ...site, resolve: (...link) => resolver.resolve(...link) };
  let settled: ReturnType<Unedited['settle']> | undefined;
  let converter: TopicConverter | undefined;
  return {
    book,
    folder,
    copyFolders: [...edition.copyFolders.values()],
    slugs: new Map([...pages].map(([id, { path }]) => [slugAt(path), id])),
    settle: () => (settled ??= settledBookOf(edition)),
    pathOf(target, from = '') {
      if (target.kind !== 'topic' && target.kind !== 'keywords' && !('file' in target))
        return undefined;
      const to = quiet.resolve(target, edition, pages.get(from));
      return to.kind === 'page' ? to.path : undefined;
    },
    async headingOf(id) {
      const { TopicConverter } = await import('../site/articles/topic-converter.ts');
      const { titleIn } = await import('../site/articles/title.ts');
      converter ??= new TopicConverter(quiet, edition, {});
      return titleIn(await converter.convert(required(pages, id)));
    },
  };
}

export function unedited(books: Book[]): Unedited[] {
  const { site } = linkBooks(books);
  const editions = new Map(site.editions.map((edition) => [edition.book, edition]));
  return books.map((book) => uneditedOf(site, required(editions, book)));
}

/** Those for one file come first. */
export function rulesIn({ replace = [], files = {} }: PublishOptions): Rule[] {
  return [
    ...Object.entries(files).flatMap(([pattern, settings]) =>
      (settings.replace ?? []).map((each) => ({
        ...each,
        key: `files.${pattern}.replace`,
        appliesTo: (book: Book) =>
          placingsOf(book).some(({ source }) => pathMatcher(pattern)(source)),
      })),
    ),
    ...replace.map((each) => ({ ...each, key: 'replace', appliesTo: () => true })),
  ];
}

/** The first step. Like the second, it gives new books and changes none that it is given. */
export async function withReplacements(books: Book[], rules: Rule[]): Promise<Edited> {
  if (books.length === 0 || rules.length === 0) return { books, used: new Set() };
  const { applyReplacements } = await import('../edits/replace.ts');
  return applyReplacements(unedited(books), rules);
}

/** The second step: the files in the folder `edits`. It tells of the rules that neither step used. */
export async function withEdits(
  replaced: Edited,
  rules: Rule[],
  edits: string | undefined,
  linked = async () => unedited(replaced.books),
): Promise<{ books: Book[]; diagnostics: Diagnostic[] }> {
  if (replaced.books.length === 0) return { books: [], diagnostics: [] };
  const folder = edits === undefined ? undefined : openFolder(edits, ['']);
  const { books, used, diagnostics } = folder?.files.length
    ? await (await import('../edits/index.ts')).applyEdits(await linked(), folder, rules)
    : { ...replaced, diagnostics: [] };
  const hint = 'The text must be as the page has it, in the same letter case.';
  const unused = rules
    .filter((rule) => !replaced.used.has(rule) && !used.has(rule))
    .map(({ key, from }) =>
      diagnostic('warning', 'unused-setting', key, `"${from}" matches nothing`, { hint }),
    );
  return { books, diagnostics: [...diagnostics, ...unused] };
}
