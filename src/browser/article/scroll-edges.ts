/** Marks the sides of a box beyond which there is more, for the stylesheet to shade. */

function mark(box: Element): void {
  const hidden = box.scrollWidth - box.clientWidth;
  const left = box.matches(':dir(rtl)') ? hidden + box.scrollLeft : box.scrollLeft;
  box.classList.toggle('more-left', left > 1);
  box.classList.toggle('more-right', hidden - left > 1);
}

const sizes = new ResizeObserver((entries) => {
  for (const { target } of entries) mark(target);
});

export function showScrolling(box: HTMLElement): void {
  sizes.observe(box);
  box.addEventListener('scroll', () => mark(box), { passive: true });
}
