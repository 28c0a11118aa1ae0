/** Runs a Node program, and watches its time, stages and memory from outside. */

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

const SAMPLE_MILLISECONDS = 25;

export interface Measurement {
  seconds: number;
  /** Each lasts from one line of the program's output to the next. */
  stages: { name: string; seconds: number }[];
  /** Peaks of resident memory. They come from /proc, and are 0 where there is none. */
  megabytes: { main: number; all: number };
}

function procFile(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    return '';
  }
}

function megabytesOf(processId: number, field: 'VmRSS' | 'VmHWM'): number {
  const [, kilobytes = 0] =
    new RegExp(`${field}:\\s*(\\d+)`).exec(procFile(`${processId}/status`)) ?? [];
  return Math.round(Number(kilobytes) / 1024);
}

function megabytesWithChildren(processId: number): number {
  const children = procFile(`${processId}/task/${processId}/children`).match(/\d+/g) ?? [];
  return [processId, ...children.map(Number)].reduce(
    (sum, id) => sum + megabytesOf(id, 'VmRSS'),
    0,
  );
}

export async function measure(args: string[], cwd: string): Promise<Measurement> {
  const marks = [{ name: 'Starting', at: performance.now() }];
  const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'ignore'] });
  createInterface(child.stdout).on('line', (line) => {
    if (!line.startsWith('Published')) marks.push({ name: line, at: performance.now() });
  });
  const megabytes = { main: 0, all: 0 };
  const sampler = setInterval(() => {
    megabytes.main = Math.max(megabytes.main, megabytesOf(child.pid ?? 0, 'VmHWM'));
    megabytes.all = Math.max(megabytes.all, megabytes.main, megabytesWithChildren(child.pid ?? 0));
  }, SAMPLE_MILLISECONDS);
  const [status] = await once(child, 'close');
  const end = performance.now();
  clearInterval(sampler);
  if (status !== 0) throw new Error(`node ${args.join(' ')} ended with status ${status}`);
  return {
    seconds: (end - marks[0].at) / 1000,
    stages: marks.map(({ name, at }, index) => ({
      name,
      seconds: ((marks[index + 1]?.at ?? end) - at) / 1000,
    })),
    megabytes,
  };
}
