/** Times whole builds beside the floor. docs/performance.md has the method and the figures. */

import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { type Measurement, measure } from './measure.ts';

const root = join(import.meta.dirname, '../..');
const usualSet = join(root, '../shared/corpus/winhelp/watcom-win32');

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    copies: { type: 'string', default: '1' },
    runs: { type: 'string', default: '3' },
  },
});
const source = positionals[0] ?? (existsSync(usualSet) ? usualSet : join(root, 'content'));
const scratch = mkdtempSync(join(tmpdir(), 'rehelp-bench-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

const input = join(scratch, 'input');
for (let copy = 1; copy <= Number(values.copies); copy += 1) {
  cpSync(source, join(input, `copy-${copy}`), { recursive: true });
}

const builds: Measurement[] = [];
const floors: Measurement[] = [];
const [site, floor, report] = ['site', 'floor', 'report.json'].map((name) => join(scratch, name));
for (let run = 0; run < Number(values.runs); run += 1) {
  for (const folder of [site, floor]) rmSync(folder, { recursive: true, force: true });
  const command = [join(root, 'lib/cli/main.js'), 'build', input, '--out', site];
  builds.push(await measure([...command, '--report', report], scratch));
  floors.push(await measure([join(root, 'tools/bench/floor.js'), site, floor], scratch));
}

function median(runs: Measurement[]): Measurement {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(runs.length / 2)];
}

function line(name: string, { seconds, megabytes }: Measurement): string {
  const memory = `${megabytes.main} MB in Node, ${megabytes.all} MB with Pagefind`;
  return `${name.padEnd(26)}${seconds.toFixed(2).padStart(7)} s   ${memory}`;
}

const { books } = JSON.parse(readFileSync(report, 'utf8')) as { books: { topics: number }[] };
const topics = books.reduce((sum, book) => sum + book.topics, 0);
const build = median(builds);
console.log(`${topics} topics in ${books.length} books; the median of ${values.runs} runs`);
console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}\n`);
console.log(line('rehelp build', build));
for (const { name, seconds } of build.stages) {
  console.log(`  ${name.padEnd(24)}${seconds.toFixed(2).padStart(7)} s`);
}
console.log(line('Eleventy and Pagefind', median(floors)));
console.log(
  `${'ratio'.padEnd(26)}${(build.seconds / median(floors).seconds).toFixed(2).padStart(7)}`,
);
