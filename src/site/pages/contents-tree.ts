import type { Edition, NavEntry } from '../../link/types.ts';
import { linkFrom, relativeUrl } from '../../link/urls.ts';
import type { RenderedSite } from '../types.ts';
import { type Attributes, escape, labelHtml, linkAttributes } from './markup.ts';
import { fill } from '../../model/text.ts';
import type { Strings } from '../strings.ts';

/** How many rows a page shows of each level of its own branch. */
const ROWS = { top: 21, between: 11, own: 25, below: 15 };
/** How many levels of its own branch a page shows. */
const LEVELS = 8;
/** How many entries stand for the book on its cover. */
const CHAPTERS = 30;

interface TreeNode {
  /** Its number in reading order. The browser numbers the whole tree in the same way. */
  id: number;
  /** Among its siblings. */
  position: number;
  entry: NavEntry;
  label: string;
  heading: boolean;
  attributes: Attributes;
  /** Its link or text, ready for any page of the edition. */
  html: string;
  children: TreeNode[];
}

export interface Chapter {
  label: string;
  href: string;
}

/** Read by src/browser/layout/tree-data.ts. */
type Row = [label: string, attributes: Attributes, children?: Row[]];

/** An edition's contents, as its pages show them. They lie in one folder, so links suit all. */
export class ContentsTree {
  readonly #site: RenderedSite;
  readonly #edition: Edition;
  readonly #strings: Strings;
  readonly #contentsUrl: string;
  readonly #nodes = new Map<NavEntry, TreeNode>();
  readonly #roots: TreeNode[];
  #count = 0;

  constructor(site: RenderedSite, edition: Edition, strings: Strings) {
    this.#site = site;
    this.#edition = edition;
    this.#strings = strings;
    this.#contentsUrl = relativeUrl(edition.startPath, edition.contentsPath);
    this.#roots = this.#number(edition.contents);
  }

  /** The branch that leads to a page, with a few neighbours: its size has a fixed bound. */
  branch(trail: NavEntry[]): string {
    const shown = this.#nodesOf(trail.slice(-LEVELS));
    const [above] = this.#nodesOf(trail.slice(-LEVELS - 1, -LEVELS));
    return this.#level(above?.children ?? this.#roots, shown, ROWS.top);
  }

  /** Links to the nearest entries above a page's own. */
  ancestors(trail: NavEntry[]): string[] {
    // The breadcrumbs begin with the book's title, which may be that of its first entry too.
    const skipped = trail[0]?.label === this.#edition.book.title ? 1 : 0;
    return this.#nodesOf(trail.slice(skipped).slice(-LEVELS, -1)).map(({ label, attributes }) =>
      labelHtml(label, { ...attributes, class: undefined }),
    );
  }

  /** The top of the tree, below any entry that holds all the others, for the page at `from`. */
  chapters(from: string): Chapter[] {
    const { start, contentsPath } = this.#edition;
    const isListed = ({ entry: { destination }, children }: TreeNode): boolean =>
      children.length > 0 || (destination?.kind === 'page' && destination.path !== start?.path);
    let nodes = this.#roots.filter(isListed);
    while (nodes.length === 1 && nodes[0]?.children.length) {
      nodes = nodes[0].children.filter(isListed);
    }
    const inContents = (id: number): string => `${relativeUrl(from, contentsPath)}#c${id}`;
    const chapters = nodes.slice(0, CHAPTERS).map(({ id, label, entry: { destination } }) => {
      const link = destination && linkFrom(from, destination);
      return { label, href: link?.kind === 'link' ? link.href : inContents(id) };
    });
    const rest = nodes[CHAPTERS];
    if (!rest) return chapters;
    const label = fill(this.#strings.moreEntries, nodes.length - CHAPTERS);
    return [...chapters, { label, href: inContents(rest.id) }];
  }

  /** Every entry, each with the id that the branches link to. */
  whole(nodes = this.#roots): string {
    const items = nodes.map(({ id, label, heading, attributes, html, children }) => {
      const own = heading ? labelHtml(label, { class: attributes.class }) : html;
      return `<li id="c${id}">${own}${this.whole(children)}</li>`;
    });
    return items.length > 0 ? `<ul>${items.join('')}</ul>` : '';
  }

  /** A classic script, which unlike JSON can be loaded from disk. */
  script(): string {
    const rowOf = ({ label, heading, attributes, children }: TreeNode): Row =>
      children.length > 0
        ? [label, heading ? { class: attributes.class } : attributes, children.map(rowOf)]
        : [label, attributes];
    return `window.rehelpContents=${JSON.stringify(this.#roots.map(rowOf))};\n`;
  }

  #number(entries: NavEntry[]): TreeNode[] {
    return entries.map((entry, position) => {
      const id = this.#count++;
      const { destination, look } = entry;
      const heading = !destination;
      const label =
        (entry.leftovers ? this.#strings.otherTopics : entry.label) ||
        (destination?.kind === 'page' ? destination.title : '…');
      const classes = [
        heading && 'heading',
        look?.box && 'painted',
        look && this.#site.classOfLook(this.#edition, look),
      ];
      const attributes: Attributes = {
        ...(destination
          ? linkAttributes(this.#edition.startPath, destination, this.#strings)
          : { href: `${this.#contentsUrl}#c${id}` }),
        class: classes.filter(Boolean).join(' ') || undefined,
      };
      const html = labelHtml(label, attributes);
      const children = this.#number(entry.children);
      const node = { id, position, entry, label, heading, attributes, html, children };
      this.#nodes.set(entry, node);
      return node;
    });
  }

  #nodesOf(entries: NavEntry[]): TreeNode[] {
    return entries.map((entry) => this.#nodes.get(entry)).filter((node) => node !== undefined);
  }

  #level(nodes: TreeNode[], [open, ...deeper]: TreeNode[], usualRows: number): string {
    if (nodes.length === 0) return '';
    const rows = open && deeper.length === 0 ? ROWS.own : usualRows;
    const centred = (open?.position ?? 0) - (rows >> 1);
    let start = Math.max(0, Math.min(centred, nodes.length - rows));
    let end = Math.min(nodes.length, start + rows);
    // A row that says "1 more" saves nothing.
    if (start === 1) start = 0;
    if (end === nodes.length - 1) end += 1;

    let html = `<ul>${this.#more(nodes[start - 1], start)}`;
    for (const node of nodes.slice(start, end)) {
      html += `<li data-n="${node.id}"${node.children.length > 0 ? ' class="branch"' : ''}>`;
      if (node !== open) html += node.html;
      else if (deeper.length > 0)
        html += node.html + this.#level(node.children, deeper, ROWS.between);
      else {
        html += labelHtml(node.label, { ...node.attributes, 'aria-current': 'page' });
        html += this.#level(node.children, [], ROWS.below);
      }
      html += '</li>';
    }
    return `${html}${this.#more(nodes[end], nodes.length - end)}</ul>`;
  }

  #more(nearest: TreeNode | undefined, count: number): string {
    if (!nearest) return '';
    const label = escape(fill(this.#strings.moreEntries, count));
    return `<li data-n="${nearest.id}" class="more"><a href="${this.#contentsUrl}#c${nearest.id}">${label}</a></li>`;
  }
}
