/** One line that is redrawn on a terminal, and a plain line for each stage elsewhere. */

import { posix } from 'node:path';
import { counted, shorten } from '../model/text.ts';
import type { Progress } from '../publish/progress.ts';
import { printable } from '../publish/summary.ts';
import { isInteractive } from './terminal.ts';

const REDRAW_MILLISECONDS = 80;
const BAR_WIDTH = 20;

function stageName(progress: Progress): string {
  switch (progress.stage) {
    case 'read':
      return `Reading ${counted(progress.total, 'file')}`;
    case 'link':
      return 'Linking';
    case 'transform':
      return `Converting ${counted(progress.total, 'topic')}`;
    case 'write':
      return 'Writing';
  }
}

function liveLine(progress: Progress): string {
  if (!('total' in progress)) return stageName(progress);
  const bar = '='.repeat(Math.round((BAR_WIDTH * progress.done) / progress.total));
  const file = 'file' in progress ? shorten(printable(posix.basename(progress.file)), 16) : '';
  return `${stageName(progress)} [${bar.padEnd(BAR_WIDTH)}] ${file}`;
}

export class ProgressDisplay {
  #stage?: Progress['stage'];
  #drawnAt = 0;

  show(progress: Progress): void {
    const isNewStage = progress.stage !== this.#stage;
    this.#stage = progress.stage;
    if (!isInteractive()) {
      if (isNewStage) console.log(stageName(progress));
    } else if (isNewStage || performance.now() - this.#drawnAt > REDRAW_MILLISECONDS) {
      this.clear();
      process.stderr.write(liveLine(progress).slice(0, (process.stderr.columns || 80) - 1));
      this.#drawnAt = performance.now();
    }
  }

  clear(): void {
    if (!isInteractive()) return;
    process.stderr.cursorTo(0);
    process.stderr.clearLine(1);
  }
}
