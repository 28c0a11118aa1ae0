/** Marks the section that is being read in a long page's outline. */

/** In pixels below the place where a heading comes to rest when it is jumped to. */
const READING_LINE = 24;

export function initOutline(): void {
  const outline = document.querySelector<HTMLDetailsElement>('.page-outline details');
  if (!outline) return;
  const links = [...outline.querySelectorAll('a')];
  const headings = links.map((link) =>
    document.getElementById(link.getAttribute('href')?.slice(1) ?? ''),
  );
  let current: HTMLAnchorElement | undefined;

  function mark(): void {
    const root = document.documentElement;
    const line = parseFloat(getComputedStyle(root).scrollPaddingTop) + READING_LINE;
    const isAtEnd = scrollY > 0 && scrollY + innerHeight >= root.scrollHeight - 1;
    const passed = headings.findLastIndex(
      (heading) => heading !== null && heading.getBoundingClientRect().top <= line,
    );
    // The last sections of a page can never reach the top of the window.
    const wanted = headings.findIndex((heading) => heading?.matches(':target'));
    const last = wanted > passed ? wanted : links.length - 1;
    current?.removeAttribute('aria-current');
    current = links[isAtEnd ? last : passed];
    current?.setAttribute('aria-current', 'true');
  }

  const isBeside = matchMedia('(width >= 75rem)');
  outline.open = isBeside.matches;
  isBeside.addEventListener('change', () => (outline.open = isBeside.matches));
  addEventListener('scroll', mark, { passive: true });
  addEventListener('hashchange', mark);
  mark();
}
