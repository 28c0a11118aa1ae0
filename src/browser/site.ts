/** What a page gains with a script. Reading, links, contents and index need none of it. */

import { enhance } from './article/index.ts';
import { initDeepLinks } from './deep-links/index.ts';
import { initActions } from './layout/actions.ts';
import { initDrawer } from './layout/drawer.ts';
import { initFilter } from './layout/filter.ts';
import { initLanguageSwitch, offerVisitorsLanguage } from './layout/languages.ts';
import { initOutline } from './layout/outline.ts';
import { initPagingKeys } from './layout/paging-keys.ts';
import { initThemeSwitch } from './layout/theme-switch.ts';
import { SidebarTree } from './layout/tree.ts';
import { initPopups } from './popups/index.ts';
import { initSearch } from './search/index.ts';
import { initViewer } from './viewer/index.ts';

function initFrame(): void {
  const box = document.querySelector<HTMLElement>('.tree');
  const tree = box && new SidebarTree(box);
  initDrawer(() => void tree?.complete());
  initThemeSwitch();
  initLanguageSwitch();
  offerVisitorsLanguage();
  initFilter();
  initActions();
  initPagingKeys();
  initOutline();
}

initPopups();
if (!document.documentElement.classList.contains('in-popup')) {
  initFrame();
  enhance(document.body);
  initSearch();
  initDeepLinks();
  initViewer();
}
