/** Marks the words of a search, in the results and on the page that a result opens. */

import { text } from '../layout/strings.ts';
import { fragmentId, parameter, setParameters } from '../page/address.ts';
import { contentOf, element, icon } from '../page/elements.ts';
import { findTerms, fold, termsIn } from './words.ts';
import type { Span } from './words.ts';

/** In running text, "a" should not mark every word that begins with it. */
const SHORTEST_PREFIX = 3;
/** As a share of the window's height. Lower down, what follows the words would be cut off. */
const LOWEST_IN_SIGHT = 0.85;

export function withMarks(plain: string, spans: Span[]): (Node | string)[] {
  let done = 0;
  const parts = spans.flatMap(([start, end]) => {
    const before = plain.slice(done, start);
    done = end;
    return [before, element('mark', {}, plain.slice(start, end))];
  });
  return [...parts, plain.slice(done)];
}

export function markingUrl(page: URL, words: string[], quote?: string): string {
  const url = new URL(page);
  if (words.length > 0) url.searchParams.set('mark', words.join(' '));
  if (words.length > 0 && quote) url.searchParams.set('at', quote);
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

/** The index and the page need not agree on spaces. */
const unspaced = (words: string): string => fold(words).replace(/[\s\u200b-\u200f]/g, '');

/** Whether the text of `content` goes on with `quote` from `mark`. */
function beginsQuote(content: HTMLElement, mark: HTMLElement, quote: string): boolean {
  const walker = document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
  walker.currentNode = mark;
  let read = '';
  while (read.length < quote.length && quote.startsWith(read) && walker.nextNode()) {
    read += unspaced((walker.currentNode as Text).data);
  }
  return read.startsWith(quote);
}

/** Shows the words that the result quoted. The section that the address names may be long. */
function scrollToWords(content: HTMLElement, marks: HTMLElement[], quote: string): void {
  const section = document.getElementById(fragmentId());
  if (section && !quote) return;
  const after = marks.filter(
    (mark) => !section || section.compareDocumentPosition(mark) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  const mark = (quote && after.find((each) => beginsQuote(content, each, quote))) || after[0];
  if (!mark) return;
  const scroll = (): void => {
    section?.scrollIntoView({ behavior: 'instant' });
    if (mark.getBoundingClientRect().bottom <= innerHeight * LOWEST_IN_SIGHT) return;
    mark.scrollIntoView({ block: 'center', behavior: 'instant' });
  };
  scroll();
  // Until the page has loaded, the browser keeps going back to the section.
  if (section) addEventListener('load', () => requestAnimationFrame(scroll));
}

/** Takes the words out of the address too, so that a copied link is the topic's own. */
export function markSearchedWords(): void {
  const [query, quote] = [parameter('mark'), parameter('at')];
  const content = contentOf(document);
  if (!query || !content) return;
  setParameters({ mark: '', at: '' });

  const marks = markContent(content, query);
  if (marks.length === 0) return;
  marks.forEach(unfoldAround);
  offerToClear(marks);
  scrollToWords(content, marks, unspaced(quote));
}
