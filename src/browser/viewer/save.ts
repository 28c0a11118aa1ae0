/**
 * From disk, a browser ignores a link's `download`: it shows the file, or saves it under the name
 * that the site keeps it by. So the bytes come from a script, which a page can load there.
 */

import { diskCopyPath } from '../../shared/disk-copies.ts';
import { text } from '../layout/strings.ts';
import { clickedLink, element } from '../page/elements.ts';
import { isFromDisk, loadTable } from '../page/site.ts';

const RELEASE_MILLISECONDS = 60_000;

function saveBlob(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_MILLISECONDS);
}

async function diskCopyOf({ pathname }: HTMLAnchorElement): Promise<Blob> {
  const base64 = await loadTable<string>(diskCopyPath(pathname.split('/').slice(-2).join('/')));
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return new Blob([bytes], { type: 'application/octet-stream' });
}

async function saveFile(link: HTMLAnchorElement): Promise<void> {
  const { href, download, protocol } = link;
  if (protocol !== 'file:') return element('a', { href, download }).click();
  try {
    saveBlob(await diskCopyOf(link), download);
  } catch {
    // It is too large to have a copy. The browser can still save what it shows.
    location.assign(href);
  }
}

/** `picture` is the whole file, placed in a frame that shows the crop. */
export async function saveCrop(link: HTMLAnchorElement, picture: HTMLImageElement): Promise<void> {
  try {
    // A canvas gives nothing back once it has shown a file from disk.
    const source = link.protocol === 'file:' ? await diskCopyOf(link) : picture;
    const whole = await createImageBitmap(source);
    const share = (side: string): number => parseFloat(picture.style.getPropertyValue(side)) / 100;
    const canvas = element('canvas');
    canvas.width = Math.round(whole.width / share('width'));
    canvas.height = Math.round(whole.height / share('height'));
    const [x, y] = [canvas.width * share('left'), canvas.height * share('top')];
    canvas.getContext('2d')?.drawImage(whole, Math.round(x), Math.round(y));
    canvas.toBlob((blob) => blob && saveBlob(blob, link.download.replace(/\w+$/, 'png')));
  } catch {
    await saveFile(link);
  }
}

export function initSaving(): void {
  if (!isFromDisk) return;
  addEventListener('click', (event) => {
    const link = clickedLink(event, 'a[download]');
    if (link?.protocol !== 'file:') return;
    event.preventDefault();
    void saveFile(link);
  });
}

/** For a book in one file. Call it before any script changes the page. */
export function offerToSaveBook(): void {
  const download = decodeURIComponent(location.pathname.split('/').at(-1) ?? '');
  const link = element(
    'a',
    { class: 'save-book', href: location.pathname, download },
    text('download'),
  );
  if (isFromDisk) {
    const markup = `<!doctype html>\n${document.documentElement.outerHTML}`;
    link.addEventListener('click', (event) => {
      event.preventDefault();
      saveBlob(new Blob([markup], { type: 'text/html' }), download);
    });
  }
  document.querySelector('.book-cover')?.append(link);
}
