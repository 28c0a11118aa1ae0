import { text } from '../layout/strings.ts';
import { element, icon, iconButton } from '../page/elements.ts';
import { isForInputMethod } from '../page/keys.ts';
import { currentBook } from '../page/site.ts';
import { addOwnEntry, forgetSearch, hasOwnEntry, savedSearch, saveSearch } from './history.ts';
import type { ListPlace } from './history.ts';
import { loadEngine } from './load.ts';
import { Listbox } from './listbox.ts';
import { singleSpaced } from './words.ts';

/** In milliseconds. Nothing is loaded for a key that the next one follows sooner. */
const PAUSE = 80;

/** The input in the header, and the panel of results under it. */
export class SearchBox {
  private readonly input = element('input', {
    type: 'search',
    role: 'combobox',
    placeholder: text('search'),
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
    enterkeyhint: 'go',
    'aria-label': text('search'),
    'aria-autocomplete': 'list',
    'aria-expanded': 'false',
    'aria-keyshortcuts': '/',
  });
  private readonly list = new Listbox(this.input);
  private readonly status = element('span', { role: 'status' });
  private readonly thisBook = element('input', { type: 'checkbox' });
  private readonly scope = element('label', { hidden: '' }, this.thisBook, text('searchThisBook'));
  private latest = { controller: new AbortController(), firstResult: Promise.resolve() };
  private opener: EventTarget | null = null;

  constructor(private readonly host: HTMLElement) {
    const field = element(
      'div',
      { class: 'search-field' },
      icon('search'),
      this.input,
      element('kbd', { 'aria-hidden': 'true' }, '/'),
      iconButton('close', text('close'), () => this.leave()),
    );
    const panel = element(
      'div',
      { class: 'search-panel' },
      element('div', { class: 'search-summary' }, this.status, this.scope),
      this.list.element,
    );
    host.setAttribute('role', 'search');
    host.append(field, panel);
    host.hidden = false;
    this.listen();
  }

  focus(query?: string): void {
    this.input.focus();
    if (query !== undefined) {
      this.input.value = query;
      this.search();
    }
    this.input.select();
  }

  /** Opens or closes the box as the address has it. */
  restore(): void {
    const saved = savedSearch();
    if (!saved) return this.close();
    // Open before it has focus, since this entry of the history is the search's already.
    this.setOpen(true);
    this.input.value = saved.query;
    this.thisBook.checked = saved.isInBookOnly;
    this.input.focus({ preventScroll: true });
    this.search(saved.place);
  }

  private get isOpen(): boolean {
    return this.host.classList.contains('search-open');
  }

  private save(place?: ListPlace): void {
    const query = singleSpaced(this.input.value);
    if (this.isOpen) saveSearch({ query, isInBookOnly: this.thisBook.checked, place });
  }

  private listen(): void {
    const { host, input } = this;
    input.addEventListener('focus', ({ relatedTarget }) => {
      if (!host.contains(relatedTarget as Node | null)) this.opener = relatedTarget;
      this.open();
    });
    input.addEventListener('input', () => this.search());
    this.thisBook.addEventListener('change', () => this.search());
    host.addEventListener('keydown', (event) => this.onKey(event));
    // A click in the panel leaves focus in the input, so that typing and the arrows go on working.
    host.addEventListener('mousedown', (event) => {
      if (event.target === input) return;
      event.preventDefault();
      if (!host.contains(document.activeElement)) input.focus();
    });
    host.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget && !host.contains(relatedTarget as Node)) this.dismiss();
    });
    addEventListener('pointerdown', ({ target }) => {
      if (!host.contains(target as Node)) this.dismiss();
    });
    this.list.element.addEventListener('click', () => this.save(this.list.place));
    addEventListener('popstate', () => this.restore());
  }

  private setOpen(isOpen: boolean): void {
    this.host.classList.toggle('search-open', isOpen);
    this.list.refresh();
  }

  /** Starts loading while the reader types. A search reports what could not be loaded. */
  private open(): void {
    if (!this.isOpen) {
      this.setOpen(true);
      // Where the search covers the page, it looks like a page of its own.
      if (getComputedStyle(this.host).position === 'fixed') addOwnEntry();
      this.save();
    }
    loadEngine()
      .then((engine) => engine.prepare())
      .then(({ bookCount }) => (this.scope.hidden = !currentBook || bookCount < 2))
      .catch(() => undefined);
  }

  /** The reader has turned to something else on the page. */
  private dismiss(): void {
    if (this.isOpen) forgetSearch();
    this.setOpen(false);
  }

  /** The reader has closed the box. */
  private leave(): void {
    if (this.isOpen && hasOwnEntry()) history.back();
    else forgetSearch();
    this.close();
  }

  private close(): void {
    if (this.host.contains(document.activeElement)) {
      (document.activeElement as HTMLElement).blur();
      if (this.opener instanceof HTMLElement) this.opener.focus();
    }
    this.setOpen(false);
  }

  private search(place?: ListPlace): void {
    const { list, status } = this;
    const query = singleSpaced(this.input.value);
    const controller = new AbortController();
    this.latest.controller.abort();
    status.textContent = query && text('searchLoading');
    if (!query) list.element.replaceChildren();
    this.open();
    list.refresh();

    const book = this.thisBook.checked ? currentBook : undefined;
    const { signal } = controller;
    const report = (message: string): void => {
      if (!signal.aborted) status.textContent = message;
    };
    const pause = new Promise<void>((resolve) => setTimeout(resolve, PAUSE));
    const run = async (): Promise<void> => {
      if (!query) return;
      await (await loadEngine()).runSearch({ query, book, place, list, report, signal, pause });
    };
    const fail = (): void => {
      if (signal.aborted) return;
      report(text('searchUnavailable'));
      list.element.replaceChildren();
      list.refresh();
    };
    const firstResult = run().catch(fail);
    this.latest = { controller, firstResult };
    // A change of address is slow, so it comes after the results.
    void firstResult.then(() => signal.aborted || this.save(place));
  }

  private async openActiveResult(): Promise<void> {
    const { controller, firstResult } = this.latest;
    await firstResult;
    if (!controller.signal.aborted) this.list.active?.click();
  }

  private onKey(event: KeyboardEvent): void {
    if (isForInputMethod(event)) return;
    if (event.key === 'Escape') this.leave();
    else if (event.key === 'ArrowDown') this.list.move(1);
    else if (event.key === 'ArrowUp') this.list.move(-1);
    else if (event.key === 'Enter' && event.target === this.input) void this.openActiveResult();
    else return;
    event.preventDefault();
  }
}
