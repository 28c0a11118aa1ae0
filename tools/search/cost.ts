/**
 * Measures what searching a built site costs a reader, in Chromium with the CPU slowed four times.
 *
 *     npx tsx tools/search/cost.ts SITE PAGE QUERY...
 */

import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { type Browser, chromium } from 'playwright-core';
import { median } from '../bench/measure.ts';

const SLOWDOWN = 4;
const KEY_MILLISECONDS = 150;
const RUNS = 5;
const MOST_WAIT = 120_000;
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Runs in the page. Browsers report a task as long from 50 ms on. */
const WATCH = `
  window.seen = { longestTask: 0, input: 0, answer: 0 };
  new PerformanceObserver((tasks) => {
    for (const { duration } of tasks.getEntries()) seen.longestTask = Math.max(seen.longestTask, duration);
  }).observe({ type: 'longtask' });
  addEventListener('input', () => (seen.input = performance.now()), true);
  const status = document.querySelector('#search [role=status]');
  new MutationObserver(() => {
    seen.answer = status.textContent === rehelpStrings.searchLoading ? 0 : performance.now();
  }).observe(status, { childList: true });`;

interface Cost {
  kilobytes: number;
  /** From the last key to its results. */
  wait: number;
  longestTask: number;
  /** The most processor time that one task took. A busy machine changes it less. */
  heaviestTask: number;
}

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** In microseconds of the thread's own time. */
  tdur?: number;
  args?: { name?: string };
}

function heaviestTaskIn(trace: Buffer): number {
  const { traceEvents } = JSON.parse(trace.toString()) as { traceEvents: TraceEvent[] };
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const pages = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf);
  return traceEvents
    .filter((event) => event.name === 'RunTask' && pages.includes(threadOf(event)))
    .reduce((most, { tdur = 0 }) => Math.max(most, tdur / 1000), 0);
}

const [site, start, ...queries] = process.argv.slice(2);
if (!site || !start || queries.length === 0) {
  console.error('Usage: tsx tools/search/cost.ts SITE PAGE QUERY...');
  process.exit(2);
}

let sent: Buffer[] = [];
const server = createServer(({ url = '/' }, response) => {
  const file = join(site, decodeURIComponent(new URL(url, 'http://localhost').pathname));
  if (!extname(file) || !existsSync(file)) return void response.writeHead(404).end();
  const content = readFileSync(file);
  sent.push(content);
  response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' });
  response.end(content);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/${start}`;

/** Each query starts with an empty cache, and is counted from the moment the box is focused. */
async function costOf(browser: Browser, query: string, keyByKey: boolean): Promise<Cost> {
  const page = await browser.newPage();
  await page.goto(address, { waitUntil: 'networkidle' });
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  await page.evaluate(WATCH);
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  sent = [];
  await page.keyboard.press('/');
  if (keyByKey) await page.keyboard.type(query, { delay: KEY_MILLISECONDS });
  else await page.keyboard.insertText(query);
  const deadline = Date.now() + MOST_WAIT;
  while (!(await page.evaluate('seen.answer > seen.input'))) {
    if (Date.now() > deadline) throw new Error(`${start} gave no answer to ${query}`);
    await page.waitForTimeout(100);
  }
  await page.waitForTimeout(100);
  const seen = await page.evaluate<Record<'longestTask' | 'input' | 'answer', number>>('seen');
  const trace = await browser.stopTracing();
  await page.close();
  const bytes = sent.reduce((sum, content) => sum + gzipSync(content).length, 0);
  return {
    kilobytes: Math.round(bytes / 1000),
    wait: Math.round(seen.answer - seen.input),
    longestTask: Math.round(seen.longestTask),
    heaviestTask: Math.round(heaviestTaskIn(trace)),
  };
}

/** A single run's times differ by half from the next. */
async function medianCostOf(browser: Browser, query: string, keyByKey: boolean): Promise<Cost> {
  const costs: Cost[] = [];
  while (costs.length < RUNS) costs.push(await costOf(browser, query, keyByKey));
  const typical = (figure: keyof Cost): number => median(costs, (cost) => cost[figure])[figure];
  return {
    kilobytes: typical('kilobytes'),
    wait: typical('wait'),
    longestTask: typical('longestTask'),
    heaviestTask: typical('heaviestTask'),
  };
}

const browser = await chromium.launch({
  executablePath:
    process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
  ],
});
try {
  const rows: Record<string, Record<string, number | string>> = {};
  for (const query of queries) {
    const pasted = await medianCostOf(browser, query, false);
    const typed = await medianCostOf(browser, query, true);
    rows[query] = {
      'pasted, kB': pasted.kilobytes,
      'pasted, ms': pasted.wait,
      'typed, kB': typed.kilobytes,
      'after last key, ms': typed.wait,
      'longest task, ms': Math.max(pasted.longestTask, typed.longestTask) || '<50',
      'heaviest task, CPU ms': Math.max(pasted.heaviestTask, typed.heaviestTask),
    };
  }
  console.table(rows);
} finally {
  await browser.close();
  server.close();
}
