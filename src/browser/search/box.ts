import { text } from '../layout/strings.ts';
import { element, icon, iconButton } from '../page/elements.ts';
import { currentBook } from '../page/site.ts';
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
      if (relatedTarget && !host.contains(relatedTarget as Node)) this.setOpen(false);
    });
    addEventListener('pointerdown', ({ target }) => {
      if (!host.contains(target as Node)) this.setOpen(false);
    });
    // Back can bring the page back just as it was left.
    addEventListener('pagehide', () => this.leave());
  }

  private setOpen(isOpen: boolean): void {
    this.host.classList.toggle('search-open', isOpen);
    this.list.refresh();
  }

  /** Starts loading while the reader types. A search reports what could not be loaded. */
  private open(): void {
    this.setOpen(true);
    loadEngine()
      .then((engine) => engine.prepare())
      .then(({ bookCount }) => (this.scope.hidden = !currentBook || bookCount < 2))
      .catch(() => undefined);
  }

  private leave(): void {
    if (this.host.contains(document.activeElement)) {
      (document.activeElement as HTMLElement).blur();
      if (this.opener instanceof HTMLElement) this.opener.focus();
    }
    this.setOpen(false);
  }

  private search(): void {
    const { list, status } = this;
    const query = singleSpaced(this.input.value);
    const controller = new AbortController();
    this.latest.controller.abort();
    status.textContent = query && text('searchLoading');
    if (!query) list.element.replaceChildren();
    this.setOpen(true);

    const book = this.thisBook.checked ? currentBook : undefined;
    const { signal } = controller;
    const report = (message: string): void => {
      if (!signal.aborted) status.textContent = message;
    };
    const run = async (): Promise<void> => {
      await new Promise((resolve) => setTimeout(resolve, PAUSE));
      if (!query || signal.aborted) return;
      await (await loadEngine()).runSearch({ query, book, list, report, signal });
    };
    const fail = (): void => {
      if (signal.aborted) return;
      report(text('searchUnavailable'));
      list.element.replaceChildren();
      list.refresh();
    };
    this.latest = { controller, firstResult: run().catch(fail) };
  }

  private async openActiveResult(): Promise<void> {
    const { controller, firstResult } = this.latest;
    await firstResult;
    if (!controller.signal.aborted) this.list.active?.click();
  }

  private onKey(event: KeyboardEvent): void {
    // These keys belong to the input method while it composes Japanese, Chinese or Korean.
    if (event.isComposing) return;
    if (event.key === 'Escape') this.leave();
    else if (event.key === 'ArrowDown') this.list.move(1);
    else if (event.key === 'ArrowUp') this.list.move(-1);
    else if (event.key === 'Enter' && event.target === this.input) void this.openActiveResult();
    else return;
    event.preventDefault();
  }
}
