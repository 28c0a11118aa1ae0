/**
 * Damages real files at random and publishes them, in search of anything but a result or a
 * diagnostic. Each faulty input is kept, so that `rehelp build` can repeat the fault.
 */

import { type ChildProcess, fork } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { archiveKindOf } from '../../src/ingest/archives/kinds.ts';
import { isProgram } from '../../src/ingest/archives/program.ts';
import { findInputs } from '../../src/ingest/find.ts';
import { formatOf, pictureFormatOf } from '../../src/ingest/formats.ts';
import { isPacked } from '../../src/ingest/unpack/index.ts';
import { damage, seededRandom } from '../../test/builders/damage.ts';
import { archiveOf, type Sample } from './archives.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seconds: { type: 'string', default: '300' },
    cases: { type: 'string', default: 'Infinity' },
    // The seconds after which a case counts as a hang.
    patience: { type: 'string', default: '20' },
    seed: { type: 'string', default: '1' },
    archives: { type: 'boolean', default: false },
  },
});
const folders = positionals.length > 0 ? positionals : ['../shared/corpus'];
const random = seededRandom(Number(values.seed));
const files = findInputs(folders)
  .inputs.map(({ location }) => ({ name: basename(location), bytes: readFileSync(location) }))
  .filter(({ bytes }) => kindOf(bytes));
if (files.length === 0) throw new Error(`There is nothing to mutate in ${folders.join(', ')}.`);

function kindOf(bytes: Uint8Array): string | undefined {
  const known = formatOf(bytes) ?? archiveKindOf(bytes) ?? pictureFormatOf(bytes);
  if (!known && isProgram(bytes)) return 'program';
  return known?.name ?? (isPacked(bytes) ? 'packed file' : undefined);
}

/** The smaller of two, since small files give more cases in the same time. */
function pickFile(): Sample {
  const [a, b] = [files[random(files.length)], files[random(files.length)]];
  return a.bytes.length < b.bytes.length ? a : b;
}

/** Real archives are few, so every third case is one made of real files. */
function pickCase(): Sample {
  return values.archives || random(3) === 0 ? archiveOf(pickFile, random) : pickFile();
}

let worker: ChildProcess | undefined;

function faultsOf(path: string): Promise<string[]> {
  const current = (worker ??= fork(join(import.meta.dirname, 'worker.ts'), {
    execArgv: [...process.execArgv, '--max-old-space-size=1024'],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  }));
  return new Promise((resolve) => {
    const timer = setTimeout(() => current.kill('SIGKILL'), Number(values.patience) * 1000);
    const finish = (faults: string[]): void => {
      clearTimeout(timer);
      current.removeAllListeners('exit').removeAllListeners('message');
      resolve(faults);
    };
    current.on('message', finish).on('exit', (_, signal) => {
      worker = undefined;
      finish([signal === 'SIGKILL' ? `took over ${values.patience} s` : 'crashed']);
    });
    current.send(path);
  });
}

const scratch = mkdtempSync(join(tmpdir(), 'rehelp-mutations-'));
const deadline = Date.now() + Number(values.seconds) * 1000;
const casesByKind = new Map<string | undefined, number>();
let cases = 0;
let faulty = 0;
while (Date.now() < deadline && cases < Number(values.cases)) {
  const { name, bytes } = pickCase();
  const kind = kindOf(bytes);
  casesByKind.set(kind, (casesByKind.get(kind) ?? 0) + 1);
  const path = join(scratch, String((cases += 1)), name);
  mkdirSync(dirname(path));
  writeFileSync(path, damage(bytes, random));
  const faults = await faultsOf(path);
  if (faults.length === 0) rmSync(dirname(path), { recursive: true });
  else console.log(`${path}: ${faults[0]}`);
  faulty += Number(faults.length > 0);
}
worker?.kill();
if (faulty === 0) rmSync(scratch, { recursive: true });
for (const [kind, count] of casesByKind) console.log(`${String(count).padStart(7)} ${kind}`);
console.log(`${cases} mutations of ${files.length} files, ${faulty} with a fault`);
process.exitCode = Number(faulty > 0);
