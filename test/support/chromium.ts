/** Vitest's global setup: one Chromium, which all test files connect to. */

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The shell opens a page several times faster than the whole browser. */
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

/**
 * With RenderDocument, each page that is opened builds a new frame and compositor. The list
 * replaces Playwright's, most of which keeps the whole browser off the network.
 */
const SHELL_FLAGS = [
  '--in-process-gpu',
  '--disable-features=RenderDocument,PaintHolding,ThirdPartyStoragePartitioning,AvoidUnnecessaryBeforeUnloadCheckSync',
];

export function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM ?? paths.find(existsSync);
}

export default async function setup({ provide }) {
  const executablePath = findChromium();
  if (!executablePath) return undefined;
  const isShell = executablePath.endsWith('headless-shell');
  const server = await chromium.launchServer({
    executablePath,
    host: '127.0.0.1',
    args: ['--disable-gpu', '--disable-quic', ...(isShell ? SHELL_FLAGS : [])],
  });
  provide('chromium', server.wsEndpoint());
  return () => server.close();
}
