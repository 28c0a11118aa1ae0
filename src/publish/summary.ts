/** Words a build's report for a terminal. */

import { groupBy } from '../model/collections.ts';
import type { Diagnostic, Severity } from '../model/diagnostics.ts';
import { counted } from '../model/text.ts';
import type { BuildReport } from './report.ts';

export type Paint = (style: Severity | 'hint', text: string) => string;

const MAX_FILES_SHOWN = 40;
/** Each line of these kinds says something of its own, so none is folded into a count. */
const NEVER_FOLDED = new Set(['missing-file', 'guessed']);

const LABELS: Readonly<Record<Severity, string>> = {
  error: 'error',
  warning: 'warning',
  info: 'note',
};

/** Names and titles come from the files, and must not be able to steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

function lineOf({ file, line, message, topic, offset }: Diagnostic): string {
  const places = [topic && `in "${topic}"`, offset !== undefined && `at byte ${offset}`];
  const place = places.filter(Boolean).join(', ');
  return printable(`${file}${line ? `:${line}` : ''}: ${message}${place && ` (${place})`}`);
}

function linesOfKind(diagnostics: Diagnostic[], isFolded: boolean): string[] {
  if (!isFolded) return diagnostics.map(lineOf);
  const lines = [...groupBy(diagnostics, ({ file, line }) => `${file}:${line}`).values()].flatMap(
    ([first, ...rest]) =>
      first ? [lineOf(first) + (rest.length > 0 ? `, and ${rest.length} more` : '')] : [],
  );
  const hidden = lines.splice(MAX_FILES_SHOWN).length;
  return hidden > 0 ? [...lines, `and ${counted(hidden, 'more file')}; --report lists all`] : lines;
}

function grouped(diagnostics: Diagnostic[], severity: Severity, paint: Paint): string[] {
  const ofSeverity = diagnostics.filter((diagnostic) => diagnostic.severity === severity);
  return [...groupBy(ofSeverity, ({ code }) => code)].flatMap(([code, group]) => [
    `${paint(severity, LABELS[severity])} ${code} (${group.length})`,
    ...linesOfKind(group, !NEVER_FOLDED.has(code)).map((line) => `  ${line}`),
    ...[...new Set(group.map(({ hint }) => hint))].map(
      (hint) => `  ${paint('hint', printable(hint))}`,
    ),
  ]);
}

/** Notes and warnings by kind and file, then each error on a line of its own. */
export function describeProblems(
  diagnostics: Diagnostic[],
  paint: Paint = (_, text) => text,
): string[] {
  return [
    ...grouped(diagnostics, 'info', paint),
    ...grouped(diagnostics, 'warning', paint),
    ...diagnostics
      .filter(({ severity }) => severity === 'error')
      .map((error) => `${paint('error', 'error')} ${lineOf(error)}. ${paint('hint', error.hint)}`),
  ];
}

export function describeTotals({ books, diagnostics }: BuildReport): string {
  const sum = (key: 'topics' | 'pictures'): number => books.reduce((n, book) => n + book[key], 0);
  const count = (severity: Severity): number =>
    diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
  return [
    counted(books.length, 'book'),
    counted(sum('topics'), 'topic'),
    counted(sum('pictures'), 'picture'),
    counted(count('warning'), 'warning'),
    ...(count('error') > 0 ? [counted(count('error'), 'error')] : []),
  ].join(', ');
}
