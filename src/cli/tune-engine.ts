/** V8's defaults suit a server. The library leaves them alone, since the process is not its own. */

import { getHeapStatistics, setFlagsFromString } from 'node:v8';

const LARGE_HEAP = 256 * 2 ** 20;
const CHECK_MILLISECONDS = 200;

/** By default the heap may grow to four times what it holds before it is collected. */
function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=50');
  const timer = setInterval(() => {
    if (getHeapStatistics().used_heap_size < LARGE_HEAP) return;
    setFlagsFromString('--heap-growing-percent=30');
    clearInterval(timer);
  }, CHECK_MILLISECONDS).unref();
}

export function tuneEngine(): void {
  limitHeapGrowth();
  // Node 20 would spend as long compiling a build as running it, on the core that our threads need.
  // Later versions have a cheaper compiler, and not the same flags.
  if (!process.versions.v8.startsWith('11.')) return;
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--interrupt-budget=400000');
}
