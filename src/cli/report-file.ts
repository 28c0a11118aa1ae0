/** `--report FILE`, which replaces an earlier report and no other file. */

import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { BuildReport } from '../publish/report.ts';
import { UsageError } from '../publish/usage-error.ts';

function isReport(file: string): boolean {
  try {
    const { ok, books, diagnostics } = JSON.parse(readFileSync(file, 'utf8')) as BuildReport;
    return typeof ok === 'boolean' && Array.isArray(books) && Array.isArray(diagnostics);
  } catch {
    return false;
  }
}

/** A pipe, a device and an empty file, such as `mktemp` makes, hold nothing to lose. */
export function checkReportFile(file: string): void {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats?.isDirectory())
    throw new UsageError(`--report: ${file} is a folder; name a file, such as report.json`);
  if (!stats?.isFile() || stats.size === 0 || isReport(file)) return;
  throw new UsageError(
    `--report: ${file} is not a report of rehelp's, and would be lost; name a new file, such as report.json`,
  );
}

export function writeReport(file: string, report: BuildReport): void {
  checkReportFile(file);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${JSON.stringify(report, undefined, 2)}\n`);
}
