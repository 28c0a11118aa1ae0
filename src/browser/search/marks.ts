/** Marks the words of a search, in the results and on the page that a result opens. */

import { text } from '../layout/strings.ts';
import { contentOf, element, icon } from '../page/elements.ts';
import { findTerms, termsIn } from './words.ts';
import type { Span } from './words.ts';

const PARAMETER = 'mark';

/** In running text, "a" should not mark every word that begins with it. */
const SHORTEST_PREFIX = 3;

export function withMarks(plain: string, spans: Span[]): (Node | string)[] {
  let done = 0;
  const parts = spans.flatMap(([start, end]) => {
    const before = plain.slice(done, start);
    done = end;
    return [before, element('mark', {}, plain.slice(start, end))];
  });
  return [...parts, plain.slice(done)];
}

export function markingUrl(page: URL, words: string[]): string {
  const url = new URL(page);
  if (words.length > 0) url.searchParams.set(PARAMETER, words.join(' '));
  return url.href;
}

function markContent(content: HTMLElement, query: string): HTMLElement[] {
  const terms = termsIn(content.textContent, query);
  const nodes: Text[] = [];
  const walker = document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);

  for (const node of nodes) {
    const spans = findTerms(node.data, terms, SHORTEST_PREFIX);
    if (spans.length === 0 || node.parentElement?.closest('.unseen')) continue;
    // One element in place of one text, so that a flex or grid parent keeps its items.
    node.replaceWith(element('span', { class: 'search-marked' }, ...withMarks(node.data, spans)));
  }
  return [...content.querySelectorAll<HTMLElement>('.search-marked > mark')];
}

function unfoldAround(node: Element): void {
  const fold = node.parentElement?.closest('details');
  if (!fold) return;
  fold.open = true;
  unfoldAround(fold);
}

function offerToClear(marks: HTMLElement[]): void {
  const attributes = { type: 'button', class: 'search-unmark' };
  const button = element('button', attributes, icon('close'), text('clearMarks'));
  const clear = (): void => {
    for (const mark of marks) mark.replaceWith(...mark.childNodes);
    button.remove();
  };
  button.addEventListener('click', clear);
  addEventListener('keydown', (event) => {
    if (event.key === 'Escape' && !event.defaultPrevented) clear();
  });
  document.querySelector('main')?.append(button);
}

/** Takes the words out of the address too, so that a copied link is the topic's own. */
export function markSearchedWords(): void {
  const url = new URL(location.href);
  const query = url.searchParams.get(PARAMETER);
  const content = contentOf(document);
  if (!query || !content) return;
  url.searchParams.delete(PARAMETER);
  history.replaceState(history.state, '', url);

  const marks = markContent(content, query);
  const [first] = marks;
  if (!first) return;
  marks.forEach(unfoldAround);
  offerToClear(marks);
  if (!url.hash && first.getBoundingClientRect().bottom > innerHeight) {
    first.scrollIntoView({ block: 'center', behavior: 'instant' });
  }
}
