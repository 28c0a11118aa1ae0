/** The keyword index, and the hidden one of the names that ALinks look up. */

import type { Keyword, KeywordIndex } from '../../../model/book.ts';
import { groupBy } from '../../../model/collections.ts';
import { tidy } from '../../../model/text.ts';
import { decode, encode, encodingOfCodePage, WESTERN } from '../../../text/code-pages.ts';
import type { HelpFile, Member } from '../help-file.ts';
import { ALINK_TREE, KEYWORD_TREE, readKeywordTree } from '../records/keyword-tree.ts';
import { paramOf, type SitemapItem } from '../records/sitemap.ts';
import { anySitemap, folderFor, namedSitemap } from './contents.ts';
import { locationOf, type Targets } from './targets.ts';

type Hit = Keyword['hits'][number];

/** The site's index has two levels, so deeper ones join the second. */
function keywordOf(levels: string[], hits: Hit[], seeAlso: string | undefined): Keyword {
  const [parent = '', ...rest] = levels.map(tidy);
  const text = [parent, ...rest].join(', ');
  // One that names itself is a bare heading.
  const other = seeAlso && tidy(seeAlso) !== text ? [tidy(seeAlso)] : undefined;
  return {
    text,
    ...(rest.length > 0 && { parent }),
    hits: other
      ? [...hits, { target: { kind: 'keywords', index: 'K', keywords: other }, label: other[0] }]
      : hits,
  };
}

function hitOf(target: Hit['target'], title: string | undefined): Hit {
  // A whole page goes by the title that it has on the site.
  const isPage = locationOf(target) && locationOf(target)?.anchor === undefined;
  return { target, ...(title && !isPage && { label: tidy(title) }) };
}

function ofTree(file: HelpFile, name: string, targets: Targets): Keyword[] {
  const bytes = file.records.member(name);
  if (!bytes) return [];
  const { encodings, records, report } = file;
  const { codePage, keywords } = readKeywordTree(bytes, name, report);
  // A compiler on a Western machine took the project's bytes for its own.
  const isMisread = encodingOfCodePage(codePage) === WESTERN && encodings.ofBook !== WESTERN;
  const mend = (text: string): string =>
    isMisread && decode(encode(text, WESTERN), WESTERN) === text
      ? encodings.name(encode(text, WESTERN))
      : text;
  return keywords.map(({ levels, topics, seeAlso }) => {
    const hits = topics.flatMap((number) => {
      const { title, url } = records.topic(number);
      return url ? hitOf(targets.ofPlace(encodings.name(url)), title && encodings.name(title)) : [];
    });
    return keywordOf(levels.map(mend), hits, seeAlso && mend(seeAlso));
  });
}

function ofItems(
  items: SitemapItem[],
  above: string[],
  sitemap: Member,
  targets: Targets,
): Keyword[] {
  return items.flatMap((item) => {
    const text = paramOf(item, 'keyword') ?? paramOf(item, 'name');
    if (!text) return ofItems(item.children, above, sitemap, targets);
    const hits: Hit[] = [];
    let title: string | undefined;
    for (const [name, value] of item.params) {
      if (name === 'name') title = value === text ? undefined : value;
      if ((name === 'local' || name === 'url') && value) {
        hits.push(hitOf(targets.ofPlace(value, folderFor(value, sitemap)), title));
      }
    }
    const levels = [...above, text];
    return [
      keywordOf(levels, hits, paramOf(item, 'see also')),
      ...ofItems(item.children, levels, sitemap, targets),
    ];
  });
}

export class Indexes {
  readonly #keywords: Record<'K' | 'A', Keyword[]>;

  /** The tree also has the keywords that stood in pages, and the sitemap may have some that it lacks. */
  constructor(file: HelpFile, targets: Targets) {
    const sitemap = namedSitemap(file, file.settings.indexFiles) ?? anySitemap(file, /\.hhk$/i);
    const written = sitemap ? ofItems(file.sitemapOf(sitemap), [], sitemap, targets) : [];
    const compiled = ofTree(file, KEYWORD_TREE, targets);
    const known = groupBy(compiled, ({ text }) => text.toLowerCase());
    const lacking = written.filter(
      ({ text }) => !known.get(text.toLowerCase())?.some(({ hits }) => hits.length > 0),
    );
    this.#keywords = { K: [...compiled, ...lacking], A: ofTree(file, ALINK_TREE, targets) };
  }

  /** A page may state its own ALink names. */
  addMetas(topic: string, metas: [name: string, content: string][]): void {
    for (const [name, text] of metas) {
      if (name === 'ms-haid' && text)
        this.#keywords.A.push({ text, hits: [{ target: { kind: 'topic', address: { topic } } }] });
    }
  }

  list(): KeywordIndex[] {
    return Object.entries(this.#keywords)
      .filter(([, keywords]) => keywords.length > 0)
      .map(([id, keywords]) => ({ id, visible: id === 'K', separators: '', keywords }));
  }
}
