import type { Edition, NavEntry } from '../../link/types.ts';
import { linkFrom, relativeUrl } from '../../link/urls.ts';
import type { StyleSheet } from '../../transform/index.ts';
import { type GlossaryPage, glossaryPagesOf } from './glossary.ts';
import { type Attributes, escape, labelHtml, linkAttributes } from './markup.ts';
import { fill } from '../../model/text.ts';
import type { Strings } from '../strings.ts';

/** How many rows a page shows of each level of its own branch. */
const ROWS = { top: 21, between: 11, own: 25, below: 15 };
/** How many levels of its own branch a page shows. */
const LEVELS = 8;
/** How many entries stand for the book on its cover. */
const CHAPTERS = 30;
/** How many of a chapter's entries stand for it on a front page. */
const FIRST_ENTRIES = 4;
/** A row that says "2 more" saves nothing, so no fewer entries than this are left out. */
const WORTH_CUTTING = 6;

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
  /** It stands for the entries that are left out. */
  isMore?: boolean;
  /** The first of its own. */
  entries?: Chapter[];
}

/** Read by src/browser/layout/tree-data.ts. */
type Row = [label: string, attributes: Attributes, children?: Row[]];

/** An edition's contents, as its pages show them. They lie in one folder, so links suit all. */
export class ContentsTree {
  /** Their entries follow the book's own. */
  readonly glossary: GlossaryPage[];
  readonly #styles: StyleSheet;
  readonly #edition: Edition;
  readonly #strings: Strings;
  readonly #contentsUrl: string;
  readonly #nodes = new Map<NavEntry, TreeNode>();
  readonly #roots: TreeNode[];
  #count = 0;

  constructor(edition: Edition, styles: StyleSheet, strings: Strings) {
    this.#styles = styles;
    this.#edition = edition;
    this.#strings = strings;
    this.#contentsUrl = relativeUrl(edition.startPath, edition.contentsPath);
    this.glossary = glossaryPagesOf(edition, strings);
    const lists = new Set(this.glossary.flatMap(({ trail }) => trail.slice(0, 1)));
    this.#roots = this.#number([...edition.contents, ...lists]);
  }

  /** The branch that leads to a page, with a few neighbours: its size has a fixed bound. */
  branch(trail: NavEntry[]): string {
    const shown = this.#nodesOf(trail.slice(-LEVELS));
    const [above] = this.#nodesOf(trail.slice(-LEVELS - 1, -LEVELS));
    return this.#level(above?.children ?? this.#roots, shown, ROWS.top);
  }

  /** Links to the last entries of a trail. */
  linksTo(trail: NavEntry[]): string[] {
    // The breadcrumbs begin with the book's title, which may be that of its first entry too.
    const skipped = trail[0]?.label === this.#edition.book.title ? 1 : 0;
    return this.#nodesOf(trail.slice(skipped).slice(1 - LEVELS)).map(({ label, attributes }) =>
      labelHtml(label, { ...attributes, class: undefined }),
    );
  }

  /** The top of the tree, below any entry that holds all the others, for the page at `from`. */
  chapters(from: string): Chapter[] {
    const { start, contents } = this.#edition;
    /** What is under the start topic's entry stands in for it. */
    const listed = (nodes: TreeNode[]): TreeNode[] =>
      nodes.flatMap((node) => {
        const { destination } = node.entry;
        if (destination?.kind !== 'page') return node.children.length > 0 ? node : [];
        return destination.path === start?.path ? listed(node.children) : node;
      });
    const own = this.#roots.slice(0, contents.length).filter(({ entry }) => !entry.leftovers);
    let nodes = listed(own);
    while (nodes.length === 1 && nodes[0]?.children.length) {
      nodes = listed(nodes[0].children);
    }
    const all = [...nodes, ...this.#roots.slice(own.length)];
    return this.#firstOf(all, CHAPTERS, WORTH_CUTTING, from).map(({ node, ...chapter }) => ({
      ...chapter,
      entries: this.#firstOf(listed(node?.children ?? []), FIRST_ENTRIES, FIRST_ENTRIES, from).map(
        ({ label, href, isMore }) => ({ label, href, isMore }),
      ),
    }));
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

  /** Links to the first `count` nodes, and one to the rest where at least `fewest` are left. */
  #firstOf(
    nodes: TreeNode[],
    count: number,
    fewest: number,
    from: string,
  ): (Chapter & { node?: TreeNode })[] {
    const inContents = ({ id }: TreeNode): string =>
      `${relativeUrl(from, this.#edition.contentsPath)}#c${id}`;
    const shown = nodes.length - count < fewest ? nodes.length : count;
    const links = nodes.slice(0, shown).map((node) => {
      const link = node.entry.destination && linkFrom(from, node.entry.destination);
      return {
        node,
        label: node.label,
        href: link?.kind === 'link' ? link.href : inContents(node),
      };
    });
    const rest = nodes[shown];
    if (!rest) return links;
    const label = fill(this.#strings.moreEntries, nodes.length - shown);
    return [...links, { label, href: inContents(rest), isMore: true }];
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
        look && this.#styles.classOfLook(look),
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
    if (start < WORTH_CUTTING) start = 0;
    if (nodes.length - end < WORTH_CUTTING) end = nodes.length;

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
