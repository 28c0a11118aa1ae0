/** A server on loopback whose pages reload themselves after a rebuild. */

import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { UsageError } from '../../publish/usage-error.ts';
import { serveFile } from './static-files.ts';
import { withScript } from './with-script.ts';

const HOST = '127.0.0.1';
const USUAL_PORT = 8080;
const RELOAD_SCRIPT = '/.rehelp/reload.js';
const BUILD_ID = '/.rehelp/build';

/** It polls: an open connection for each tab would use up the six that a browser allows. */
const reloadScript = `
const shown = new URL(document.currentScript.src).search.slice(1);
setInterval(async () => {
  const latest = await fetch('${BUILD_ID}').then((response) => response.text(), () => shown);
  if (latest !== shown) location.reload();
}, 500);
`;

async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, HOST), 'listening');
    return true;
  } catch {
    return false;
  }
}

export interface PreviewServer {
  url: string;
  reloadPages(): void;
  close(): void;
}

export async function startServer(folder: string, port?: number): Promise<PreviewServer> {
  let buildId = Date.now();
  const withReload = (page: Buffer): Buffer => withScript(page, `${RELOAD_SCRIPT}?${buildId}`);

  const server = createServer((request, response) => {
    // A web page could otherwise read the site through a name of its own that points to loopback.
    if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/.test(request.headers.host ?? '')) {
      response.writeHead(403).end();
    } else if (request.url === BUILD_ID) {
      response.writeHead(200, { 'Cache-Control': 'no-store' }).end(String(buildId));
    } else if (request.url?.startsWith(RELOAD_SCRIPT)) {
      response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(`{${reloadScript}}`);
    } else {
      void serveFile(folder, request, response, withReload);
    }
  });
  const isListening =
    (await listen(server, port ?? USUAL_PORT)) || (port === undefined && (await listen(server, 0)));
  if (!isListening) throw new UsageError(`port ${port ?? USUAL_PORT} cannot be used`);
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    reloadPages: () => void (buildId += 1),
    close: () => void server.close(),
  };
}
