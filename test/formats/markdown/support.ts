import { toHtml } from 'hast-util-to-html';
import { readMarkdownBooks } from '../../../src/formats/markdown/read.ts';
import { linkBooks } from '../../../src/link/index.ts';
import { FormatError } from '../../../src/model/diagnostics.ts';
import { TopicConverter } from '../../../src/site/articles/topic-converter.ts';
import { deepLinkTable } from '../../../src/site/deep-links.ts';
import { asMarkdown, elementsOf, wordsOf } from '../../export/support.ts';

/** A folder in memory, from a table or a map of paths and contents. */
export function folderOf(given, path = 'source') {
  const files = given instanceof Map ? given : new Map(Object.entries(given));
  return {
    path,
    files: [...files.keys()].filter((file) => path !== 'source' || file.split('/')[2]).sort(),
    read(file) {
      if (!files.has(file)) throw new FormatError('does not exist');
      return Buffer.from(files.get(file));
    },
  };
}

export const told = (diagnostics) =>
  diagnostics.map(({ file, line, message }) => `${file}${line ? `:${line}` : ''}: ${message}`);

const hasClass = ({ properties }, name) => properties?.className?.includes(name);
const treeOf = (entries) =>
  entries.map(({ label, leftovers, destination: to, children }) => [
    leftovers ? '(other topics)' : label,
    ...(to && to.kind !== 'none' ? [placeOf(to)] : []),
    ...(children.length > 0 ? [treeOf(children)] : []),
  ]);
const placeOf = (to) => to.url ?? `${to.path ?? ''}${to.anchor ? `#${to.anchor}` : ''}`;
const hitsOf = (hits) => hits.map(({ destination }) => placeOf(destination)).sort();
const keywordsOf = (entries) =>
  entries.map(({ label, hits, children }) => [label, hitsOf(hits), keywordsOf(children)]);

/** Without what the site adds to a topic's own words. */
function ownWords(node) {
  if (
    hasClass(node, 'unseen') ||
    hasClass(node, 'replaced') ||
    (node.tagName === 'small' && /, .*B$/.test(wordsOf(node)))
  )
    return '';
  return node.children ? node.children.map(ownWords).join('') : wordsOf(node);
}

function articleOf(tree) {
  const replaced = new Set(
    elementsOf(tree, (node) => hasClass(node, 'replaced')).flatMap((node) => elementsOf(node)),
  );
  const all = elementsOf(tree, (node) => !replaced.has(node));
  const valuesOf = (pick) => [...new Set(all.map(pick).filter(Boolean))].sort();
  return {
    words: ownWords(tree).replace(/[\s\u00ad]/g, ''),
    links: valuesOf(({ properties: { href, ariaHasPopup, dataAction } }) =>
      [href?.replaceAll('%28', '(').replaceAll('%29', ')'), ariaHasPopup && 'popup', dataAction]
        .filter(Boolean)
        .join(' '),
    ),
    pictures: valuesOf(({ properties: { src, width } }) => src && `${src} ${width}`),
    terms: all.filter(({ tagName }) => tagName === 'dt').length,
    callouts: all.filter(({ properties }) => properties.role === 'note').length,
    hotspots: all.filter((node) => hasClass(node, 'hotspot') && node.properties.href).length,
  };
}

function deepLinksOf(edition) {
  const {
    places,
    contexts,
    mapNumbers,
    names = [],
    keywords,
    hiddenKeywords = [],
  } = deepLinkTable(edition);
  const urlsOf = ([key, ...found]) => [key, found.map((at) => places[at][0]).sort()];
  const tableOf = (rows) => Object.fromEntries(rows.map(urlsOf));
  return {
    contexts: names.length > 0 ? {} : tableOf(Object.entries(contexts)),
    mapNumbers: tableOf(Object.entries(mapNumbers)),
    names: tableOf(names),
    keywords: tableOf(keywords),
    hiddenKeywords: tableOf(hiddenKeywords),
  };
}

/** What a reader could tell of the site that some books make, by each edition's folder. */
export async function siteOf(books, { withHtml = false } = {}) {
  const linking = linkBooks(books);
  const editions = {};
  for (const edition of linking.site.editions) {
    const converter = new TopicConverter(linking.site, edition, {});
    const pages = {};
    for (const page of edition.pages.values()) {
      const tree = await converter.convert(page);
      const { title, isNamed, kind, counterparts, forwardsTo } = page;
      pages[page.path.slice(edition.folder.length + 1, -5)] = {
        ...{ title, isNamed, kind, forwardsTo: forwardsTo?.path, ...articleOf(tree) },
        translations: [...counterparts.values()].map(({ path }) => path).sort(),
        ...(withHtml && { html: toHtml(tree) }),
      };
    }
    editions[edition.folder] = {
      title: edition.book.title,
      copyright: edition.book.copyright,
      start: edition.start?.path,
      contents: treeOf(edition.contents),
      glossary: edition.glossary.map(({ path }) => path),
      indexes: edition.indexes.map(({ path, entries }) => [path, keywordsOf(entries)]),
      lists: Object.fromEntries([...edition.lists].map(([path, { hits }]) => [path, hitsOf(hits)])),
      redirects: Object.fromEntries(edition.redirects),
      translations: edition.translations.map(({ folder }) => folder),
      deepLinks: deepLinksOf(edition),
      pages,
    };
  }
  return editions;
}

/** The site of some books, and that of their export. */
export async function roundTrip(books) {
  const back = readMarkdownBooks(folderOf(await asMarkdown(books)));
  return {
    before: await siteOf(books),
    after: await siteOf(back.books),
    told: told(back.diagnostics),
  };
}
