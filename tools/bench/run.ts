/** Times this checkout in turn with others and the floor. docs/performance.md has the method. */

import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { longBook } from './long-book.ts';
import { type Measurement, measure } from './measure.ts';
import { installRevision } from './revision.ts';

const root = join(import.meta.dirname, '../..');
const usualSet = join(root, '../shared/corpus/winhelp/watcom-win32');

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    against: { type: 'string', multiple: true, default: [] },
    copies: { type: 'string', default: '1' },
    topics: { type: 'string' },
    exports: { type: 'boolean', default: false },
    'no-floor': { type: 'boolean', default: false },
    runs: { type: 'string', default: '3' },
  },
});
const scratch = mkdtempSync(join(tmpdir(), 'rehelp-bench-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

const input = join(scratch, 'input');
const source = positionals[0] ?? (existsSync(usualSet) ? usualSet : join(root, 'content'));
for (let copy = 1; copy <= Number(values.copies); copy += 1) {
  const folder = join(input, `copy-${copy}`);
  mkdirSync(folder, { recursive: true });
  if (values.topics) writeFileSync(join(folder, 'long.hlp'), longBook(Number(values.topics)));
  else cpSync(source, join(folder, basename(source)), { recursive: true });
}

const report = join(scratch, 'report.json');
const outOf = (index: number): string => join(scratch, `out-${index}`);
const rehelp =
  (checkout: string, ...args: string[]) =>
  (out: string): string[] => [join(checkout, 'lib/cli/main.js'), ...args, input, '--out', out];

const commands: Record<string, (out: string) => string[]> = {
  'rehelp build': rehelp(root, 'build', '--report', report),
};
for (const revision of values.against) {
  commands[`build at ${revision}`] = rehelp(installRevision(root, revision), 'build');
}
if (!values['no-floor']) {
  commands['Eleventy alone'] = (out) => [join(root, 'tools/bench/floor.js'), outOf(0), out];
}
for (const format of values.exports ? ['markdown', 'html'] : []) {
  commands[`export as ${format}`] = rehelp(root, 'export', '--format', format);
}

const results = Object.keys(commands).map((name) => ({ name, runs: [] as Measurement[] }));
for (let run = 0; run < Number(values.runs); run += 1) {
  for (const [index, { name, runs }] of results.entries()) {
    rmSync(outOf(index), { recursive: true, force: true });
    runs.push(await measure(commands[name](outOf(index)), scratch));
  }
}

function median(runs: Measurement[]): Measurement {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(runs.length / 2)];
}

const { books } = JSON.parse(readFileSync(report, 'utf8')) as { books: { topics: number }[] };
const topics = books.reduce((sum, book) => sum + book.topics, 0);
console.log(`${topics} topics in ${books.length} books; ${values.runs} runs of each, in turn`);
console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}\n`);
console.log(`${''.padEnd(26)}   median    highest peak   build / this`);
for (const [index, { name, runs }] of results.entries()) {
  const { seconds, stages } = median(runs);
  const peak = Math.round(Math.max(...runs.map(({ mebibytes }) => mebibytes)));
  const ratio = (median(results[0].runs).seconds / seconds).toFixed(2);
  console.log(
    `${name.padEnd(26)}${seconds.toFixed(2).padStart(7)} s${String(peak).padStart(12)} MiB${ratio.padStart(15)}`,
  );
  for (const stage of index === 0 ? stages : []) {
    console.log(`  ${stage.name.padEnd(24)}${stage.seconds.toFixed(2).padStart(7)} s`);
  }
}
