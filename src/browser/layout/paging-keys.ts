/** The left and right arrows turn the page, unless something in it has a use for them. */
export function initPagingKeys(): void {
  const root = document.documentElement;
  // A click inside a wide table lets the arrows scroll it, though focus stays on the body.
  let clicked: EventTarget | null = null;
  addEventListener('pointerdown', ({ target }) => (clicked = target));

  function scrollsSideways(): boolean {
    let box: Element | null = clicked instanceof Element ? clicked : root;
    while (box && box.scrollWidth <= box.clientWidth) box = box.parentElement;
    return box !== null || (visualViewport?.scale ?? 1) > 1;
  }

  addEventListener('keydown', (event) => {
    const { key, target, altKey, ctrlKey, metaKey, shiftKey, repeat, defaultPrevented } = event;
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
    if (altKey || ctrlKey || metaKey || shiftKey || repeat || defaultPrevented) return;
    if (target !== document.body || scrollsSideways()) return;
    const forwards = (key === 'ArrowRight') !== (root.dir === 'rtl');
    document.querySelector<HTMLElement>(`.pager [rel=${forwards ? 'next' : 'prev'}]`)?.click();
  });
}
