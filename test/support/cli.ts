import { execFile, spawn } from 'node:child_process';
import { join } from 'node:path';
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

/** Runs the compiled command line in a folder. */
export const rehelp = (cwd, args, env) => runProgram(process.execPath, [main, ...args], cwd, env);

export const startRehelp = (cwd, args) => spawn(process.execPath, [main, ...args], { cwd });
