/** Gets the page that a popup shows. */

import { element } from '../page/elements.ts';
import { isFromDisk } from '../page/site.ts';

/** theme.ts knows a frame by this name. */
const FRAME_NAME = 'rehelp-popup';

/** A page from disk may neither fetch another nor look into it, so a hidden frame sends its own. */
function readThroughFrame(url: string): Promise<string> {
  const frame = element('iframe', { name: FRAME_NAME, src: url, hidden: '' });
  const listening = new AbortController();
  return new Promise<string>((resolve, reject) => {
    const onMessage = ({ source, data }: MessageEvent): void => {
      if (source === frame.contentWindow) resolve(String(data));
    };
    addEventListener('message', onMessage, { signal: listening.signal });
    // A missing file loads too, as an error page that sends nothing.
    frame.onload = () => setTimeout(() => reject(new Error(`No answer from ${url}`)), 1000);
    document.body.append(frame);
  }).finally(() => {
    listening.abort();
    frame.remove();
  });
}

/** The hidden frame's half of `readThroughFrame`. A file has no origin to name. */
export function sendPageToParent(): void {
  if (isFromDisk) parent.postMessage(document.documentElement.outerHTML, '*');
}

async function readFromServer(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Status ${response.status} for ${url}`);
  return response.text();
}

export async function loadPage(url: string): Promise<Document> {
  const html = await (isFromDisk ? readThroughFrame(url) : readFromServer(url));
  return new DOMParser().parseFromString(html, 'text/html');
}
