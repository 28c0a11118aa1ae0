import { text } from '../layout/strings.ts';
import { element } from '../page/elements.ts';
import type { ListPlace } from './history.ts';

/** The options of a combobox. Focus stays in the input, which names the active one. */
export class Listbox {
  readonly element = element('div', {
    id: 'search-results',
    role: 'listbox',
    tabindex: '-1',
    'aria-label': text('search'),
    hidden: '',
  });
  active: HTMLElement | undefined;

  constructor(private readonly input: HTMLInputElement) {
    input.setAttribute('aria-controls', this.element.id);
    for (const type of ['mousemove', 'click']) {
      this.element.addEventListener(type, ({ target }) => {
        const option = (target as Element).closest<HTMLElement>('[role=option]');
        if (option) this.activate(option);
      });
    }
  }

  get place(): ListPlace {
    const results = this.options().filter((option) => option.matches('a'));
    return { count: results.length, active: results.findIndex((each) => each === this.active) };
  }

  /** Makes an option the active one, and brings it into sight. */
  moveTo(position: number): void {
    const options = this.options();
    this.activate(options.at(position % options.length));
    if (this.active === options[0]) this.element.scrollTop = 0;
    else this.active?.scrollIntoView({ block: 'nearest' });
  }

  private options(): HTMLElement[] {
    return [...this.element.querySelectorAll<HTMLElement>('[role=option]')];
  }

  activate(option: HTMLElement | undefined): void {
    this.active?.removeAttribute('aria-selected');
    this.active = option;
    option?.setAttribute('aria-selected', 'true');
    if (option) this.input.setAttribute('aria-activedescendant', option.id);
    else this.input.removeAttribute('aria-activedescendant');
  }

  /** Call after options have come or gone. The first is active unless another still is. */
  refresh(): void {
    const [first] = this.options();
    if (!this.active?.isConnected) this.activate(first);
    this.element.hidden = !first;
    const isShown = first !== undefined && this.element.closest('.search-open') !== null;
    this.input.setAttribute('aria-expanded', String(isShown));
  }

  move(step: 1 | -1): void {
    this.moveTo(this.options().findIndex((option) => option === this.active) + step);
  }
}
