/** Answers requests for a site's files, as a static host would. */

import { isAscii, isUtf8 } from 'node:buffer';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { posix } from 'node:path';
import { lookup } from 'mime-types';

/** By its path from the site's root. */
export type ReadFile = (path: string) => Promise<Buffer | undefined>;

/** Old pages and texts are in many encodings, which the page or the browser must then tell. */
function typeOf(name: string, content: Buffer): string {
  const type = lookup(name) || 'application/octet-stream';
  const isSurelyUtf8 = type.startsWith('text/') && !isAscii(content) && isUtf8(content);
  return isSurelyUtf8 ? `${type}; charset=utf-8` : type;
}

function pathFor(url: string): string | undefined {
  try {
    const path = decodeURIComponent(url.replace(/\?.*/s, ''));
    const file = posix.join('.', path, path.endsWith('/') ? 'index.html' : '');
    return /^\.\.(\/|$)/.test(file) ? undefined : file;
  } catch {
    return undefined;
  }
}

/** Browsers seek in audio and video only where the server sends ranges. */
function sendRange(content: Buffer, range: string | undefined, response: ServerResponse): void {
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(range ?? '') ?? [];
  const first = Number(from);
  const last = Math.min(to ? Number(to) : Infinity, content.length - 1);
  response.setHeader('Accept-Ranges', 'bytes');
  if (!(first <= last)) return void response.end(content);
  response.writeHead(206, { 'Content-Range': `bytes ${first}-${last}/${content.length}` });
  response.end(content.subarray(first, last + 1));
}

export async function serveFile(
  read: ReadFile,
  request: Pick<IncomingMessage, 'url' | 'headers'>,
  response: ServerResponse,
  editPage: (page: Buffer) => Buffer = (page) => page,
): Promise<void> {
  const file = pathFor(request.url ?? '/');
  const content = file === undefined ? undefined : await read(file);
  if (file && !content && (await read(`${file}/index.html`))) {
    // The relative links of the folder's page need the slash.
    const [, name = '', query = ''] = /([^/?]*)(\?.*)?$/s.exec(request.url ?? '') ?? [];
    return void response.writeHead(302, { Location: `./${name}/${query}` }).end();
  }
  const body = content ?? (await read('404.html')) ?? Buffer.from('Not found');
  const type = typeOf(file && content ? file : '404.html', body);
  response.setHeader('Content-Type', type);
  response.setHeader('Cache-Control', 'no-store');
  if (!type.startsWith('text/html')) return sendRange(body, request.headers.range, response);
  response.writeHead(content ? 200 : 404).end(editPage(body));
}
