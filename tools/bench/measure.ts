/** Runs a program, and watches its time, stages and memory from outside. */

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

const SAMPLE_MILLISECONDS = 25;

export interface Measurement {
  seconds: number;
  /** Each lasts from one line of the program's output to the next. */
  stages: { name: string; seconds: number }[];
  /** The peak of resident memory over all its processes. It is 0 where there is no /proc. */
  mebibytes: number;
}

/** A process may end between two looks at it. */
function orElse<T>(read: () => T, fallback: T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}

const procFile = (path: string): string => orElse(() => readFileSync(`/proc/${path}`, 'utf8'), '');

function mebibytesOf(processId: string, field: 'VmRSS' | 'VmHWM'): number {
  const [, kibibytes = 0] =
    new RegExp(`${field}:\\s*(\\d+)`).exec(procFile(`${processId}/status`)) ?? [];
  return Number(kibibytes) / 1024;
}

function withDescendants(processId: string): string[] {
  const children = orElse(() => readdirSync(`/proc/${processId}/task`), []).flatMap(
    (task) => procFile(`${processId}/task/${task}/children`).match(/\d+/g) ?? [],
  );
  return [processId, ...children.flatMap(withDescendants)];
}

export async function measure([program, ...args]: string[], cwd: string): Promise<Measurement> {
  const marks = [{ name: 'Starting', at: performance.now() }];
  const child = spawn(program, args, { cwd, stdio: ['ignore', 'pipe', 'ignore'] });
  createInterface(child.stdout).on('line', (line) => {
    if (!/^(Published|Exported)/.test(line)) marks.push({ name: line, at: performance.now() });
  });
  const id = String(child.pid);
  let mebibytes = 0;
  const sampler = setInterval(() => {
    const now = withDescendants(id).reduce((sum, each) => sum + mebibytesOf(each, 'VmRSS'), 0);
    // The kernel's own peak catches what falls between two samples.
    mebibytes = Math.max(mebibytes, now, mebibytesOf(id, 'VmHWM'));
  }, SAMPLE_MILLISECONDS);
  const [status] = await once(child, 'close');
  const end = performance.now();
  clearInterval(sampler);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} ended with status ${status}`);
  return {
    seconds: (end - marks[0].at) / 1000,
    stages: marks.map(({ name, at }, index) => ({
      name,
      seconds: ((marks[index + 1]?.at ?? end) - at) / 1000,
    })),
    mebibytes,
  };
}

export function median<Run>(runs: Run[], figureOf: (run: Run) => number): Run {
  return runs.toSorted((a, b) => figureOf(a) - figureOf(b))[Math.floor(runs.length / 2)];
}
