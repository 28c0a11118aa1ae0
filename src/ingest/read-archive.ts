/** Reads an archive as a folder. */

import { FormatError, type Reporter } from '../model/diagnostics.ts';
import { checkLimit } from '../model/limits.ts';
import { Allowance } from './archives/allowance.ts';
import type { Archive } from './archives/kinds.ts';
import type { ArchiveContext } from './archives/types.ts';
import { reportFailure } from './document.ts';
import type { Input } from './input.ts';
import { membersOf } from './members.ts';
import type { Outcome } from './types.ts';

const OTHER_FILES: readonly Outcome['role'][] = ['foreign', 'picture', 'leftover', 'archive'];

function reportLimit(error: unknown, report: Reporter): void {
  if (!(error instanceof FormatError) || error.code !== 'limit-exceeded') {
    return reportFailure(error, 'error', report);
  }
  report.error(error.code, `is not read to its end: ${error.message}`, {
    hint: 'Extract it, and give rehelp the files that it should publish.',
  });
}

/**
 * Gives the outcomes of the files in the archive. Its own faults go to `report`.
 * `readMember` gives none for a file that the user has excluded.
 */
export async function readArchive(
  archive: Input,
  { kind, source }: Archive,
  { report, encoding }: Omit<ArchiveContext, 'allowance'>,
  readMember: (member: Input) => Promise<Outcome[]>,
): Promise<Outcome[]> {
  const { allowance = new Allowance(), depth = 0 } = archive.member ?? {};
  const outcomes: Outcome[] = [];
  let hasExclusions = false;
  try {
    checkLimit('archive nesting', depth + 1);
    const files = await kind.open(source, { allowance, report, encoding });
    for (const member of membersOf(archive, kind, files, allowance)) {
      allowance.spendFile();
      if (!member) continue;
      const read = await readMember(member);
      hasExclusions ||= read.length === 0;
      for (const outcome of read) outcomes.push(outcome);
    }
  } catch (error) {
    reportLimit(error, report);
  }

  const diagnostics = [report, ...outcomes].flatMap(({ diagnostics }) => diagnostics);
  const isSettled =
    (hasExclusions && report.diagnostics.length === 0) ||
    outcomes.some(({ role }) => role === 'document' || role === 'copy') ||
    diagnostics.some(({ severity }) => severity === 'error');
  if (isSettled) return outcomes;
  const holdsNoHelp =
    outcomes.every(({ role }) => OTHER_FILES.includes(role)) &&
    diagnostics.every(({ severity }) => severity === 'info');
  if (holdsNoHelp) {
    // Such as an office document or a driver. One line says more than one for each file in it.
    const message = `is a ${kind.name} without any file that rehelp reads`;
    if (archive.named) report.error('unsupported-format', message);
    else report.info('not-help', message);
    return [];
  }
  const cause = report.diagnostics[0] ?? diagnostics.find(({ severity }) => severity !== 'info');
  if (archive.named || report.diagnostics.some(({ code }) => code === 'damaged')) {
    const hint = cause?.code === 'damaged' ? 'Another copy of the file may be whole.' : cause?.hint;
    report.error(cause?.code ?? 'unsupported-format', 'holds no document that could be read', {
      hint,
    });
  }
  return outcomes;
}
