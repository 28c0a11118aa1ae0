import { closestTo } from './dom.ts';

/** A book's own "Back" and "Print" links. With nowhere to go back to, the link is followed. */
export function initActions(): void {
  document.addEventListener('click', (event) => {
    const action = closestTo(event, 'a[data-action]')?.dataset.action;
    if (action === 'print') {
      event.preventDefault();
      print();
    } else if (action === 'back' && history.length > 1) {
      event.preventDefault();
      history.back();
    }
  });
}
