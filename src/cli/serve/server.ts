/** A server on loopback whose pages reload themselves after a rebuild. */

import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { UsageError } from '../../publish/usage-error.ts';
import { escape } from '../../site/pages/markup.ts';
import { printFailure } from '../terminal.ts';
import { type ReadFile, serveFile } from './static-files.ts';
import { withScript } from './with-script.ts';

const HOST = '127.0.0.1';
const USUAL_PORT = 8080;
const RELOAD_SCRIPT = '/.rehelp/reload.js';
const BUILD_ID = '/.rehelp/build';

/** A browser allows six connections to a host, but a socket for every tab. */
const reloadScript = `
const shown = new URL(document.currentScript.src).search.slice(1);
(function listen() {
  const socket = new WebSocket('ws://' + location.host + '${BUILD_ID}');
  socket.onmessage = ({ data }) => data !== shown && location.reload();
  socket.onclose = () => setTimeout(listen, 1000);
})();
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

export async function startServer(read: ReadFile, port?: number): Promise<PreviewServer> {
  let buildId = Date.now();

  const server = createServer((request, response) => {
    // A web page could otherwise read the site through a name of its own that points to loopback.
    if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/.test(request.headers.host ?? '')) {
      response.writeHead(403).end();
    } else if (request.url?.startsWith(RELOAD_SCRIPT)) {
      response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(`{${reloadScript}}`);
    } else {
      // A rebuild may end while the page is made.
      const script = `${RELOAD_SCRIPT}?${buildId}`;
      serveFile(read, request, response, (page) => withScript(page, script)).catch(
        (error: unknown) => {
          printFailure(error);
          const page = Buffer.from(
            `<!doctype html><meta charset="utf-8"><p>${escape(String(error))}</p>`,
          );
          response.writeHead(500, { 'Content-Type': 'text/html' }).end(withScript(page, script));
        },
      );
    }
  });
  const isListening =
    (await listen(server, port ?? USUAL_PORT)) || (port === undefined && (await listen(server, 0)));
  if (!isListening) throw new UsageError(`port ${port ?? USUAL_PORT} cannot be used`);
  const sockets = new WebSocketServer({ server, path: BUILD_ID });
  sockets.on('connection', (socket) =>
    socket.on('error', () => socket.terminate()).send(String(buildId)),
  );
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    reloadPages() {
      buildId += 1;
      for (const socket of sockets.clients) socket.send(String(buildId));
    },
    close: () => void server.close(),
  };
}
