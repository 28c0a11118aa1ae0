import { element } from '../page/elements.ts';
import { recall, remember, THEME_KEY } from './storage.ts';
import { text } from './strings.ts';

/** Switching back to the system's own theme forgets the choice, and follows the system again. */
export function initThemeSwitch(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const label = text('darkTheme');
  const button = element('button', { class: 'theme-switch', 'aria-label': label, title: label });
  const isDark = (): boolean => (dataset.theme ? dataset.theme === 'dark' : system.matches);

  function show(theme: string | null): void {
    if (theme) dataset.theme = theme;
    else delete dataset.theme;
    button.setAttribute('aria-pressed', String(isDark()));
  }
  const showStored = (): void => show(recall('localStorage', THEME_KEY));

  button.addEventListener('click', () => {
    const dark = !isDark();
    const theme = dark === system.matches ? null : dark ? 'dark' : 'light';
    remember('localStorage', THEME_KEY, theme);
    show(theme);
  });
  system.addEventListener('change', showStored);
  // The choice may be made in another tab, or while this page waits in the back-forward cache.
  addEventListener('storage', showStored);
  addEventListener('pageshow', showStored);
  showStored();
  document.querySelector('.site-header')?.append(button);
}
