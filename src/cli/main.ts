#!/usr/bin/env node
import { constants } from 'node:os';
import { run } from './program.ts';
import { tuneEngine } from './tune-engine.ts';

// Leaving through process.exit lets a build clear its workspace.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.once(signal, () => process.exit(128 + constants.signals[signal]));
}
// A reader that stops early, as `head` does, is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

tuneEngine();
process.exitCode = await run(process.argv.slice(2));
