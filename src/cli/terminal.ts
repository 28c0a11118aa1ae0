/** Problems go to standard error, in colour only where that is a terminal that wants it. */

import { styleText } from 'node:util';
import type { Diagnostic } from '../model/diagnostics.ts';
import { describeProblems, type Paint, printable } from '../publish/summary.ts';

const COLORS = { error: 'red', warning: 'yellow', info: 'cyan', hint: 'dim' } as const;

export function isInteractive(): boolean {
  return process.stderr.isTTY === true && !process.env.CI && process.env.TERM !== 'dumb';
}

const paint: Paint = (style, text) =>
  isInteractive() && !process.env.NO_COLOR ? styleText(COLORS[style], text) : text;

/** `room` is the most lines to print; a screenful by default. */
export function printProblems(diagnostics: Diagnostic[], room?: number): void {
  for (const line of describeProblems(diagnostics, paint, room)) console.error(line);
}

export function printFailure(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  for (const line of message.split('\n')) {
    console.error(`${paint('error', 'error')} ${printable(line)}`);
  }
  if (process.env.REHELP_DEBUG) console.error(error);
}
