/** Reads both exports back, and lists what they lack of the site that the same books make. */

import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fromHtml } from 'hast-util-from-html';
import { linkBooks } from '../../src/link/index.ts';
import { fingerprint } from '../../src/model/assets.ts';
import { cached } from '../../src/model/collections.ts';
import { renderSite } from '../support/site.ts';
import { asBooks, asMarkdown, elementsOf, readMarkdown, tagged, wordsOf } from './support.ts';

/** What only a site needs, or what Markdown says by other means. */
const FURNITURE = ['unseen', 'heading-link', 'bullet', 'divider', 'replaced'];

function withoutFurniture(node) {
  const isDownload = node.properties?.className?.includes('download');
  const isWanted = (child) =>
    !child.properties?.className?.some((n) => FURNITURE.includes(n)) &&
    !(isDownload && child.tagName === 'small');
  return { ...node, children: node.children?.filter(isWanted).map(withoutFurniture) };
}

const lettersOf = (node) => wordsOf(node).replace(/[\s\u00ad]/g, '');

/** An export may add to the text, as the links under a picture do. */
function firstLost(wanted, found) {
  let at = 0;
  for (let index = 0; index < wanted.length; index += 1) {
    at = found.indexOf(wanted[index], at) + 1;
    if (at === 0) return wanted.slice(Math.max(index - 20, 0), index + 20);
  }
}

const urlsIn = (node) =>
  elementsOf(node)
    .flatMap(({ properties: { href, src, poster } }) => [href, src, poster])
    .filter(Boolean);

const idsIn = (node) => new Set(elementsOf(node).map(({ properties }) => properties.id));
const isWeb = (url) => /^(https?|ftp|mailto):/.test(url);
const webKey = (url) => url.replaceAll('%28', '(').replaceAll('%29', ')');

function follow(from, url) {
  const [file, anchor] = url.split('#').map(decodeURIComponent);
  return [file ? posix.join(posix.dirname(from), file) : from, anchor];
}

/** Each reader gives a page's content, and names what a URL in it leads to, if that is there. */
function markdownReader(files) {
  const trees = new Map();
  const treeOf = (path) => cached(trees, path, () => readMarkdown(files.get(path)).tree);
  return (page) => ({
    content: treeOf(`${page}.md`),
    keyOf(url) {
      const [path, anchor] = follow(page, url);
      if (!files.has(path)) return undefined;
      if (!path.endsWith('.md')) return fingerprint(files.get(path));
      if (anchor && !idsIn(treeOf(path)).has(anchor)) return undefined;
      return `${path.replace(/\.md$/, '').replace(/\/index$/, '/index.contents')}#${anchor ?? ''}`;
    },
  });
}

function bookReader(files) {
  const books = new Map(
    [...files].map(([path, html]) => {
      const tree = fromHtml(html);
      const styles = tagged(tree, 'style').map(wordsOf).join('');
      const byId = new Map(elementsOf(tree).map((node) => [node.properties.id, node]));
      return [path, { byId, shared: new Map(sharedPictures(styles)) }];
    }),
  );
  return (page) => {
    const file = `${posix.dirname(page)}.html`;
    const { byId, shared } = books.get(file);
    const content = byId.get(posix.basename(page));
    for (const { properties } of tagged(content, 'img')) {
      properties.src = shared.get(properties.className?.at(-1)) ?? properties.src;
    }
    const keyOf = (url) => {
      if (url.startsWith('data:')) return fingerprint(Buffer.from(url.split(',')[1], 'base64'));
      const [path, id] = follow(file, url);
      const target = books.get(path)?.byId.get(id);
      if (!target) return undefined;
      if (id.startsWith('index.file-')) return keyOf(target.properties.href);
      const [name, anchor = ''] = id.split(':');
      return `${path.replace(/\.html$/, '')}/${name === 'index' ? 'index.contents' : name}#${anchor}`;
    };
    return { content, keyOf };
  };
}

function sharedPictures(styles) {
  return [...styles.matchAll(/\.(picture-\d+)\{content:url\((.*?)\)/g)].map((m) => m.slice(1));
}

/** `read` gives the books afresh, since a build uses them up. */
export async function readBack(read) {
  const site = await renderSite({ books: await read(), search: false });
  const { editions } = linkBooks(await read()).site;
  const starts = new Map(editions.map((e) => [e.startPath, e.start?.path ?? e.contentsPath]));
  const readers = {
    markdown: markdownReader(await asMarkdown(await read())),
    html: bookReader(await asBooks(await read())),
  };
  const lost = [];
  const counts = { letters: 0, files: 0, links: 0 };
  for (const { path } of editions.flatMap(({ pages }) => [...pages.values()])) {
    const article = withoutFurniture(tagged(fromHtml(site.read(path)), 'article')[0]);
    const wanted = urlsIn(article).map((url) => {
      if (isWeb(url)) return webKey(url);
      const [to, anchor = ''] = follow(path, url);
      const isFile = to.startsWith('media/');
      counts[isFile ? 'files' : 'links'] += 1;
      if (isFile) return fingerprint(readFileSync(join(site.folder, to)));
      return `${(starts.get(to) ?? to).replace(/\.html$/, '')}#${anchor}`;
    });
    counts.letters += lettersOf(article).length;
    for (const [format, open] of Object.entries(readers)) {
      const { content, keyOf } = open(path.replace(/\.html$/, ''));
      const found = urlsIn(content).map((url) => [url, isWeb(url) ? webKey(url) : keyOf(url)]);
      const keys = new Set(found.map(([, key]) => key));
      const faults = [
        firstLost(lettersOf(article), lettersOf(content)),
        ...wanted.filter((key) => !keys.has(key)),
        ...found.filter(([, key]) => !key).map(([url]) => `dead link ${url}`),
      ];
      lost.push(...faults.filter(Boolean).map((fault) => `${format} ${path}: ${fault}`));
    }
  }
  return { lost, counts };
}
