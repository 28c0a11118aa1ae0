/** Times this checkout in turn with others and the floor. docs/performance.md has the method. */

import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { longBook } from './long-book.ts';
import { type Measurement, measure, median } from './measure.ts';
import { timePreview } from './preview.ts';
import { installRevision } from './revision.ts';

const root = join(import.meta.dirname, '../..');
const usualSet = join(root, '../shared/corpus/winhelp/watcom-win32');

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    against: { type: 'string', multiple: true, default: [] },
    beside: { type: 'string', multiple: true, default: [] },
    peers: { type: 'boolean', default: false },
    serve: { type: 'boolean', default: false },
    copies: { type: 'string', default: '1' },
    topics: { type: 'string' },
    related: { type: 'boolean', default: false },
    exports: { type: 'boolean', default: false },
    'no-floor': { type: 'boolean', default: false },
    runs: { type: 'string', default: '3' },
  },
});
const scratch = mkdtempSync(join(tmpdir(), 'rehelp-bench-'));
process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));

const input = join(scratch, 'input');
const source = positionals[0] ?? (existsSync(usualSet) ? usualSet : join(root, 'content'));
// Equal copies would be published once.
const titles: Record<string, { title: string }> = {};
for (let copy = 1; copy <= Number(values.copies); copy += 1) {
  const folder = join(input, `copy-${copy}`);
  mkdirSync(folder, { recursive: true });
  if (copy > 1) titles[`copy-${copy}`] = { title: `Copy ${copy}` };
  if (values.topics)
    writeFileSync(join(folder, 'long.hlp'), longBook(Number(values.topics), values.related));
  else cpSync(source, join(folder, basename(source)), { recursive: true });
}

writeFileSync(join(scratch, 'rehelp.config.yaml'), JSON.stringify({ files: titles }));

const report = join(scratch, 'report.json');
const outOf = (name: string): string => join(scratch, `out-${name.replace(/\W+/g, '-')}`);
const node = (...args: string[]): string[] => [process.execPath, ...args];
const main = (checkout = root): string => join(checkout, 'lib/cli/main.js');
const build =
  (from: string, checkout = root) =>
  (out: string) =>
    node(main(checkout), 'build', from, '--out', out);

const BUILD = 'rehelp build';
const commands: Record<string, (out: string) => string[]> = {
  [BUILD]: (out) => [...build(input)(out), '--report', report],
};
for (const revision of values.against) {
  commands[`build at ${revision}`] = build(input, installRevision(root, revision));
}
if (!values['no-floor']) {
  commands['Eleventy alone'] = (out) => node(join(root, 'tools/bench/floor.js'), outOf(BUILD), out);
}
if (values.exports) {
  for (const format of ['markdown', 'html']) {
    commands[`export as ${format}`] = (out) =>
      node(main(), 'export', input, '--format', format, '--out', out);
  }
  commands['build from markdown'] = (out) => [
    ...build(outOf('export as markdown'))(out),
    '--config',
    join(scratch, 'rehelp.config.yaml'),
  ];
}
for (const folder of values.beside.map((each) => resolve(each))) {
  commands[`build of ${basename(folder)}`] = build(folder);
  for (const name of values.peers
    ? readdirSync(folder).filter((each) => /\.chm$/i.test(each))
    : []) {
    commands[`archmage ${name}`] = (out) => ['archmage', '-x', join(folder, name), out];
    commands[`7z ${name}`] = (out) => ['7z', 'x', `-o${out}`, join(folder, name)];
  }
}

/** The page in the middle of the longest book. */
function someTopic(): string {
  const books = booksOf().toSorted((a, b) => b.topics - a.topics);
  const folder = dirname(books[0].path);
  const pages = readdirSync(join(outOf(BUILD), folder)).filter((name) =>
    /^(?!index)[^.]+\.html$/.test(name),
  );
  return `${folder}/${pages.sort()[pages.length >> 1]}`;
}

function booksOf(): { topics: number; path: string }[] {
  return JSON.parse(readFileSync(report, 'utf8')).books;
}

const results = new Map<string, Measurement[]>();
const note = (name: string, run: Measurement): unknown =>
  results.set(name, [...(results.get(name) ?? []), run]);
for (let run = 0; run < Number(values.runs); run += 1) {
  for (const [name, command] of Object.entries(commands)) {
    rmSync(outOf(name), { recursive: true, force: true });
    note(name, await measure(command(outOf(name)), scratch));
  }
  if (!values.serve) continue;
  const times = await timePreview(
    node(main(), 'serve', input),
    join(scratch, 'preview'),
    someTopic(),
  );
  for (const [change, seconds] of Object.entries(times)) {
    note(`serve: ${change}`, { seconds, stages: [], mebibytes: 0 });
  }
}

const books = booksOf();
const topics = books.reduce((sum, book) => sum + book.topics, 0);
console.log(`${topics} topics in ${books.length} books; ${values.runs} runs of each, in turn`);
console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}\n`);
console.log(`${''.padEnd(26)}   median    highest peak   this / build`);
const typical = (runs: Measurement[] = []): Measurement => median(runs, ({ seconds }) => seconds);
for (const [name, runs] of results) {
  const { seconds, stages } = typical(runs);
  const peak = Math.round(Math.max(...runs.map(({ mebibytes }) => mebibytes)));
  const ratio = (seconds / typical(results.get(BUILD)).seconds).toFixed(2);
  console.log(
    `${name.padEnd(26)}${seconds.toFixed(2).padStart(7)} s${(peak ? `${peak} MiB` : '').padStart(16)}${ratio.padStart(15)}`,
  );
  for (const stage of name === BUILD ? stages : []) {
    console.log(`  ${stage.name.padEnd(24)}${stage.seconds.toFixed(2).padStart(7)} s`);
  }
}
