/** Answers requests from a folder, as a static host would. */

import { readFile, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { isWithin } from '../../publish/output/paths.ts';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.xml': 'application/xml',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.gif': 'image/gif',
  '.jpeg': 'image/jpeg',
  '.ico': 'image/x-icon',
  '.avif': 'image/avif',
  '.bmp': 'image/bmp',
  '.htm': 'text/html; charset=utf-8',
  '.webp': 'image/webp',
  '.wav': 'audio/wav',
  '.mp3': 'audio/mpeg',
  '.ogg': 'audio/ogg',
  '.mp4': 'video/mp4',
  '.webm': 'video/webm',
  '.pdf': 'application/pdf',
};

function fileFor(folder: string, url: string): string | undefined {
  try {
    const path = decodeURIComponent(url.replace(/\?.*/s, ''));
    const file = join(folder, path, path.endsWith('/') ? 'index.html' : '');
    return isWithin(folder, file) ? file : undefined;
  } catch {
    return undefined;
  }
}

function contentOf(file: string | undefined): Promise<Buffer | undefined> | undefined {
  return file === undefined ? undefined : readFile(file).catch(() => undefined);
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
  folder: string,
  request: Pick<IncomingMessage, 'url' | 'headers'>,
  response: ServerResponse,
  editPage: (html: string) => string = (html) => html,
): Promise<void> {
  const file = fileFor(folder, request.url ?? '/');
  const content = await contentOf(file);
  if (file && !content && (await stat(file).catch(() => undefined))?.isDirectory()) {
    // The relative links of the folder's page need the slash.
    const [, name = '', query = ''] = /([^/?]*)(\?.*)?$/s.exec(request.url ?? '') ?? [];
    return void response.writeHead(302, { Location: `./${name}/${query}` }).end();
  }
  const extension = file && content ? extname(file) : '.html';
  response.setHeader('Content-Type', TYPES[extension] ?? 'application/octet-stream');
  response.setHeader('Cache-Control', 'no-store');
  if (content && extension !== '.html') return sendRange(content, request.headers.range, response);
  const page = content ?? (await contentOf(join(folder, '404.html'))) ?? 'Not found';
  response.writeHead(content ? 200 : 404).end(editPage(page.toString()));
}
