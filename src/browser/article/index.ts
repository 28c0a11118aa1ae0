/** What code and tables gain with a script, on a page and in a popup. */

import { addCopyButton } from './copy-button.ts';
import { showScrolling } from './scroll-edges.ts';

export function enhance(root: Element): void {
  for (const code of root.querySelectorAll(':is(.flow, .designed) pre')) addCopyButton(code);
  for (const box of root.querySelectorAll<HTMLElement>(':is(.flow, .designed) :is(pre, .scroller)'))
    showScrolling(box);
}
