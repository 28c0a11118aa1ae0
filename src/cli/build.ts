import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build, type BuildOptions } from '../publish/build.ts';
import type { BuildReport } from '../publish/report.ts';
import { describeTotals } from '../publish/summary.ts';
import { type Flags, optionsFrom } from './config/index.ts';
import { ProgressDisplay } from './progress.ts';
import { printProblems } from './terminal.ts';

/** Builds with progress and a closing summary. `destination` is how the summary names the site. */
export async function buildAloud(
  options: BuildOptions,
  destination: string,
  startedAt = 0,
): Promise<BuildReport> {
  const display = new ProgressDisplay();
  const report = await build({
    ...options,
    onProgress: (progress) => display.show(progress),
  }).finally(() => display.clear());
  printProblems(report.diagnostics);
  if (report.books.length > 0) {
    const seconds = ((performance.now() - startedAt) / 1000).toFixed(1);
    console.log(`Published to ${destination}: ${describeTotals(report)}, ${seconds} s`);
  }
  return report;
}

export async function buildCommand(
  input: string[],
  flags: Flags & { report?: string },
): Promise<boolean> {
  const { options } = await optionsFrom(input, flags);
  const report = await buildAloud(options, options.out ?? 'dist');
  if (flags.report !== undefined) {
    mkdirSync(dirname(flags.report), { recursive: true });
    writeFileSync(flags.report, `${JSON.stringify(report, undefined, 2)}\n`);
  }
  return report.ok;
}
