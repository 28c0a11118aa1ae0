import { baseLanguage } from '../../shared/language-tag.ts';

function inLanguage(links: HTMLElement[], wanted: string): HTMLElement | undefined {
  return (
    links.find(({ lang }) => lang.toLowerCase() === wanted.toLowerCase()) ??
    links.find(({ lang }) => baseLanguage(lang) === baseLanguage(wanted))
  );
}

/** The link in the language that the visitor likes best. */
function preferred(links: Iterable<HTMLElement>): HTMLElement | undefined {
  const all = [...links];
  return navigator.languages.map((wanted) => inLanguage(all, wanted)).find(Boolean);
}

/** Points the visitor to their own language, unless they chose this one's home page. */
export function offerVisitorsLanguage(): void {
  const offer = preferred(document.querySelectorAll<HTMLElement>('.language-offer'));
  if (!offer) return;
  offer.hidden = offer.lang === document.documentElement.lang;
  for (const editions of document.querySelectorAll('.editions')) {
    preferred(editions.querySelectorAll('a'))?.classList.add('preferred');
  }
}

/** The switch is a `<details>`, which by itself closes on neither Escape nor a click elsewhere. */
export function initLanguageSwitch(): void {
  const menu = document.querySelector<HTMLDetailsElement>('.language-switch');
  if (!menu) return;
  const closeIfOutside = ({ target }: Event): void => {
    if (target instanceof Node && !menu.contains(target)) menu.open = false;
  };
  document.addEventListener('pointerdown', closeIfOutside);
  document.addEventListener('focusin', closeIfOutside);
  menu.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    menu.open = false;
    menu.querySelector('summary')?.focus();
  });
}
