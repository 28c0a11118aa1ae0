/**
 * The sidebar's contents. A page arrives with its own branch only; the whole tree is loaded when
 * the reader first uses it, and from then on with every page of the book.
 */

import { element } from '../page/elements.ts';
import { closestTo } from './dom.ts';
import { loadTree, type Tree, type TreeNode } from './tree-data.ts';
import {
  type Anchor,
  anchorAt,
  firstVisibleAnchor,
  openIds,
  revealCurrent,
  rowIn,
  savedPlace,
  savePlace,
  scrollToAnchor,
} from './tree-place.ts';
import { addToggle, createRow, idOf, listOf, toggleOf } from './tree-rows.ts';

export class SidebarTree {
  readonly #box: HTMLElement;
  /** It remembers branches inside a folded one, too. */
  readonly #open: Set<number>;
  #current?: number;
  #whole?: Promise<Tree | undefined>;
  #followed?: Anchor;

  constructor(box: HTMLElement) {
    this.#box = box;
    this.#open = new Set(openIds(box));
    const current = box.querySelector('[aria-current]')?.parentElement;
    if (current) this.#current = idOf(current);
    box.querySelectorAll('.branch').forEach(addToggle);
    box.addEventListener('click', (event) => this.#onClick(event));
    box.addEventListener('wheel', () => void this.complete(), { passive: true });
    addEventListener('pagehide', () => this.#save());
    void this.#restore();
  }

  /** Shows the whole tree, keeping a row where it is. Gives nothing if the tree cannot be loaded. */
  complete(keep?: HTMLElement): Promise<Tree | undefined> {
    this.#whole ??= loadTree().then(
      (tree) => {
        const anchor = keep ? anchorAt(this.#box, keep) : firstVisibleAnchor(this.#box);
        const focused = this.#box.querySelector(':focus');
        this.#showAll(tree);
        scrollToAnchor(this.#box, anchor);
        const row = focused?.closest('li');
        if (row) this.#focus(idOf(row), focused?.tagName === 'BUTTON');
        return tree;
      },
      () => (this.#whole = undefined),
    );
    return this.#whole;
  }

  async #restore(): Promise<void> {
    const place = savedPlace();
    if (place) {
      for (const id of place.open) this.#open.add(id);
      const tree = await this.complete();
      if (tree) this.#markFollowed(tree, place.anchor);
      scrollToAnchor(this.#box, place.anchor);
    }
    revealCurrent(this.#box);
    document.documentElement.classList.remove('restoring-tree');
  }

  /**
   * A topic's sections may have entries beside or under its own, and the one that the reader chose
   * is current. An entry in another branch never is, since the trail and the pager are not its.
   */
  #markFollowed({ nodes }: Tree, anchor: Anchor | undefined): void {
    const [node, own] = [nodes[anchor?.id ?? -1], nodes[this.#current ?? -1]];
    const href = node?.attributes.href;
    const label = node && rowIn(this.#box, node.id)?.firstElementChild;
    if (!href?.includes('#') || !label || new URL(href, location.href).href !== location.href)
      return;
    let above = node.parent;
    while (above && above !== own) above = above.parent;
    if (!above && node.parent !== own?.parent) return;
    this.#box.querySelector('[aria-current]')?.removeAttribute('aria-current');
    label.setAttribute('aria-current', 'page');
    this.#current = node.id;
  }

  #save(): void {
    if (!this.#whole && !this.#followed) return;
    savePlace({ open: [...this.#open], anchor: this.#followed ?? firstVisibleAnchor(this.#box) });
    this.#followed = undefined;
  }

  #onClick(event: MouseEvent): void {
    const row = closestTo(event, 'li');
    if (!row) return;
    if (closestTo(event, 'button')) {
      void this.#use(row, (node) => this.#toggle(node));
    } else if (row.classList.contains('more')) {
      event.preventDefault();
      void this.#use(row, ({ id }) => this.#focus(id, false));
    } else if (closestTo(event, 'a')) {
      this.#followed = anchorAt(this.#box, row);
    }
  }

  /** If the tree cannot be loaded, the contents page stands in for it. */
  async #use(row: HTMLElement, action: (node: TreeNode) => void): Promise<void> {
    const node = (await this.complete(row))?.nodes[idOf(row)];
    const contents = document.querySelector<HTMLAnchorElement>('.to-contents');
    if (node) action(node);
    else if (contents) location.assign(`${contents.href}#c${idOf(row)}`);
  }

  #toggle(node: TreeNode): void {
    if (!this.#open.delete(node.id)) this.#open.add(node.id);
    const row = rowIn(this.#box, node.id);
    if (row) this.#fold(row, node);
  }

  #focus(id: number, toggle: boolean): void {
    const row = rowIn(this.#box, id);
    const control = row && (toggle ? toggleOf(row) : row.firstElementChild);
    if (control instanceof HTMLElement) control.focus({ preventScroll: true });
  }

  #showAll({ roots, nodes }: Tree): void {
    // A page in a very deep branch arrives without the levels at the top.
    let above = nodes[this.#current ?? -1]?.parent;
    for (; above; above = above.parent) this.#open.add(above.id);
    this.#box.replaceChildren(this.#list(roots));
  }

  #list(nodes: TreeNode[]): HTMLElement {
    const list = element('ul');
    for (const node of nodes) {
      const row = createRow(node);
      if (node.id === this.#current) row.firstElementChild?.setAttribute('aria-current', 'page');
      if (node.children.length > 0) this.#fold(row, node);
      list.append(row);
    }
    return list;
  }

  #fold(row: HTMLElement, { id, children }: TreeNode): void {
    const open = this.#open.has(id);
    toggleOf(row)?.setAttribute('aria-expanded', String(open));
    listOf(row)?.remove();
    if (open) row.append(this.#list(children));
  }
}
