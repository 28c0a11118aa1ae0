import { execFile, spawn } from 'node:child_process';
import { join } from 'node:path';
import { format } from 'node:util';
import { vi } from 'vitest';
import { run } from '../../src/cli/program.ts';
import { projectRoot } from './corpus.ts';

const main = join(projectRoot, 'lib/cli/main.js');

/** Runs a program to its end, whatever its exit status. */
export function runProgram(file, args, cwd, env = {}) {
  const options = { cwd, env: { ...process.env, ...env }, maxBuffer: Infinity };
  return new Promise((resolve) => {
    execFile(file, args, options, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** Runs the compiled command line in a process, for what only a process can show. */
export const rehelpProcess = (cwd, args, env) =>
  runProgram(process.execPath, [main, ...args], cwd, env);

/** Runs a program's main function in a folder, within this process and so one at a time. */
export async function inFolder(cwd, main) {
  const printed = { stdout: '', stderr: '' };
  const spies = [
    ['stdout', 'log'],
    ['stderr', 'error'],
    ['stderr', 'warn'],
  ].flatMap(([stream, method]) => [
    vi.spyOn(process[stream], 'write').mockImplementation((text) => !!(printed[stream] += text)),
    vi
      .spyOn(console, method)
      .mockImplementation((...parts) => (printed[stream] += `${format(...parts)}\n`)),
  ]);
  process.chdir(cwd);
  try {
    return { status: await main(), ...printed };
  } finally {
    process.chdir(projectRoot);
    for (const spy of spies.toReversed()) spy.mockRestore();
  }
}

export const rehelp = (cwd, args) => inFolder(cwd, () => run(args));

export const startRehelp = (cwd, args) => spawn(process.execPath, [main, ...args], { cwd });
