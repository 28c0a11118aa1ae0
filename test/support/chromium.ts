/** Vitest's global setup: one Chromium, which all test files connect to. */

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The shell opens a page several times faster than the whole browser. */
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

export function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const paths = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM ?? paths.find(existsSync);
}

export default async function setup({ provide }) {
  const executablePath = findChromium();
  if (!executablePath) return undefined;
  const server = await chromium.launchServer({
    executablePath,
    host: '127.0.0.1',
    args: ['--disable-gpu', '--disable-quic'],
  });
  provide('chromium', server.wsEndpoint());
  return () => server.close();
}
