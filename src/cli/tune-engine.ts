import { setFlagsFromString } from 'node:v8';

/** V8's defaults suit a server. The library leaves them alone, since the process is not its own. */
export function tuneEngine(): void {
  // By default the heap may grow to four times what it holds before it is collected.
  setFlagsFromString('--heap-growing-percent=50');
  // Node 20 would spend as long compiling a build as running it, on the core that our threads need.
  // Later versions have a cheaper compiler, and not the same flags.
  if (!process.versions.v8.startsWith('11.')) return;
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--interrupt-budget=150000');
}
