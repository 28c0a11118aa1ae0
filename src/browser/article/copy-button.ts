import { text } from '../layout/strings.ts';
import { icon, iconButton } from '../page/elements.ts';

/** In milliseconds. */
const CONFIRMATION = 2000;

async function copy(code: Element): Promise<boolean> {
  try {
    // No shell or compiler takes a no-break space for a space.
    await navigator.clipboard.writeText(code.textContent.replaceAll('\u00a0', ' '));
    return true;
  } catch {
    // A page that came by plain HTTP has no clipboard. If this fails too, the code stays selected.
    getSelection()?.selectAllChildren(code);
    return document.execCommand('copy');
  }
}

export function addCopyButton(block: Element): void {
  // A popup in a one-file book is a clone, whose button has no listener.
  block.querySelector('.copy-button')?.remove();
  const show = (name: 'copy' | 'done', label: string): void => {
    button.replaceChildren(icon(name));
    button.title = button.ariaLabel = label;
  };
  const button = iconButton('copy', text('copy'), async () => {
    if (!(await copy(block))) return;
    show('done', text('copied'));
    setTimeout(() => show('copy', text('copy')), CONFIRMATION);
  });
  button.classList.add('copy-button');
  block.append(button);
}
