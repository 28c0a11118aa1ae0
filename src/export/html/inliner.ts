/** Makes the content of a page fit to stand in its book's one file. */

import type { Element, ElementContent, Properties, RootContent } from 'hast';
import type { Edition, LinkedSite } from '../../link/types.ts';
import { bookFilePath, relativeUrl } from '../../link/urls.ts';
import { nameOf, type Referent, urlReader } from '../site-urls.ts';
import type { EmbeddedFiles } from './embedded-files.ts';

const ID_LISTS = ['ariaDescribedBy', 'ariaLabelledBy', 'headers'];

/** A page's id is its name, and no name has a colon. */
export function idOf(path: string, anchor?: string): string {
  return anchor ? `${nameOf(path)}:${anchor}` : nameOf(path);
}

/** It gives an `img` its shape, where a class supplies the picture. */
function blankPicture({ width = 1, height = 1 }: Properties): string {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

export class Inliner {
  readonly #edition: Edition;
  readonly #files: EmbeddedFiles;
  readonly #read: (url: string) => Referent;

  constructor(site: LinkedSite, edition: Edition, files: EmbeddedFiles) {
    this.#edition = edition;
    this.#files = files;
    this.#read = urlReader(site, edition);
  }

  /** A copy of the content of the page at `path`, with its headings `depth` levels deeper. */
  inline(nodes: RootContent[], path: string, depth = 0): ElementContent[] {
    return nodes.flatMap((node): ElementContent[] => {
      if (node.type !== 'element') return node.type === 'doctype' ? [] : [node];
      const copy = { ...node, properties: { ...node.properties } };
      this.#renameIds(copy.properties, path);
      this.#link(copy.properties, path);
      this.#embed(copy);
      // A section that is folded would be missing in print.
      if (node.tagName === 'details') copy.properties.open = true;
      const rank = /^h([1-6])$/.exec(node.tagName)?.[1];
      if (rank && depth > 0) copy.properties.ariaLevel = Math.min(Number(rank) + depth, 9);
      copy.children = this.inline(node.children, path, depth);
      return [copy];
    });
  }

  #renameIds(properties: Properties, path: string): void {
    if (properties.id !== undefined) properties.id = idOf(path, String(properties.id));
    for (const name of ID_LISTS) {
      const ids = properties[name];
      if (Array.isArray(ids)) properties[name] = ids.map((id) => idOf(path, String(id)));
    }
  }

  #link(properties: Properties, from: string): void {
    const { href } = properties;
    if (typeof href !== 'string') return;
    const url = href.startsWith('#') ? `#${idOf(from, href.slice(1))}` : this.rewrite(href);
    if (!url.startsWith('#')) delete properties.ariaHasPopup;
    properties.href = url;
  }

  /** The URL of a page of the site, as this file must write it. Any other is left alone. */
  rewrite(url: string): string {
    const to = this.#read(url);
    if (to.kind !== 'page') return url;
    const { edition, anchor } = to;
    const path = to.path === edition.startPath ? (edition.start?.path ?? to.path) : to.path;
    const file =
      edition === this.#edition
        ? ''
        : relativeUrl(bookFilePath(this.#edition), bookFilePath(edition));
    return `${file}#${idOf(path, anchor)}`;
  }

  #embed({ tagName, properties }: Element): void {
    // Nothing is fetched, and a picture that waits to be seen is missing in print.
    delete properties.loading;
    for (const attribute of ['href', 'src', 'poster']) {
      const url = properties[attribute];
      const to = typeof url === 'string' ? this.#read(url) : undefined;
      if (to?.kind !== 'asset' || !this.#files.has(to.name)) continue;
      // A browser saves a `data:` URL, but will not go to one.
      if (attribute === 'href') properties.download ??= to.name;
      if (this.#files.admit(to.name)) {
        properties[attribute] = this.#files.urlOf(to.name);
      } else if (tagName === 'img') {
        properties.src = blankPicture(properties);
        properties.className = [...(properties.className ?? []), this.#files.classOf(to.name)];
      } else {
        this.#refer(properties, attribute, this.#files.idOf(to.name));
      }
    }
  }

  /** The script hands the shared copy over. Without it, a link leads to the one that holds it. */
  #refer(properties: Properties, attribute: string, id: string): void {
    properties[`data-shared-${attribute}`] = id;
    properties[attribute] = attribute === 'href' ? `#${id}` : undefined;
    if (attribute !== 'href') return;
    properties.dataName = properties.download;
    properties.download = undefined;
  }
}
