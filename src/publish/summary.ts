/** Words a build's report for a terminal. */

import { groupBy } from '../model/collections.ts';
import type { Diagnostic, DiagnosticCode, Severity } from '../model/diagnostics.ts';
import { counted } from '../model/text.ts';
import type { BuildReport } from './report.ts';

export type Paint = (style: Severity | 'hint', text: string) => string;

/** A terminal of 24 lines also has the totals and the prompt to show. */
const SCREEN = 22;
/** Each line of these kinds says something of its own, so none is folded into a count. */
const NEVER_FOLDED: readonly DiagnosticCode[] = ['missing-file', 'guessed'];
const UNREAD: readonly DiagnosticCode[] = ['unsupported-format', 'unknown-format'];
const FORMATS_NAMED = 8;
const FILES_NAMED = 3;
const KINDS_NAMED = 3;

const LABELS: Readonly<Record<Severity, string>> = {
  error: 'error',
  warning: 'warning',
  info: 'note',
};

/** The diagnostics of one severity and code. */
interface Section {
  heading: string;
  lines: string[];
  hints: string[];
  /** How many lines it gets before any other section gets one, where room is short. */
  lead: number;
}

/** Names and titles come from the files, and must not be able to steer a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

function lineOf({ file, line, message, topic, offset }: Diagnostic): string {
  const places = [topic && `in "${topic}"`, offset !== undefined && `at byte ${offset}`];
  const place = places.filter(Boolean).join(', ');
  return printable(`${file}${line ? `:${line}` : ''}: ${message}${place && ` (${place})`}`);
}

function commonestFirst<K>(
  found: Diagnostic[],
  keyOf: (one: Diagnostic) => K,
): [K, Diagnostic[]][] {
  return [...groupBy(found, keyOf)].sort(([, a], [, b]) => b.length - a.length);
}

/** What a message says that its file is. */
function kindOf({ message }: Diagnostic): string {
  return printable(message.replace(/^is |, which rehelp does not read$/g, ''));
}

function linesByFormat(unread: Diagnostic[]): string[] {
  return commonestFirst(unread, kindOf).flatMap(([kind, group]) => {
    if (group.length === 1) return group.map(lineOf);
    const names = group.slice(0, FILES_NAMED).map(({ file }) => file.replace(/^.*\//s, ''));
    const more = group.length > FILES_NAMED ? ', …' : '';
    return `${group.length} × ${kind}: ${printable(names.join(', '))}${more}`;
  });
}

function linesByFile(found: Diagnostic[]): string[] {
  return [...groupBy(found, ({ file, line }) => `${file}:${line}`).values()].flatMap(
    ([first, ...rest]) =>
      first ? [lineOf(first) + (rest.length > 0 ? `, and ${rest.length} more` : '')] : [],
  );
}

function sectionsOf(found: Diagnostic[], severity: Severity, paint: Paint): Section[] {
  return [...groupBy(found, ({ code }) => code)].map(([code, group]) => {
    const isUnread = UNREAD.includes(code);
    const linesOf = isUnread ? linesByFormat : linesByFile;
    return {
      heading: `${paint(severity, LABELS[severity])} ${code} (${group.length})`,
      lines: NEVER_FOLDED.includes(code) ? group.map(lineOf) : linesOf(group),
      hints: [...new Set(group.map(({ hint }) => paint('hint', printable(hint))))],
      lead: isUnread ? FORMATS_NAMED : 0,
    };
  });
}

function noteOnOtherFiles(others: Diagnostic[], paint: Paint): string[] {
  if (others.length === 0) return [];
  const kinds = commonestFirst(others, kindOf).map(([kind, { length }]) => `${length} × ${kind}`);
  const named = kinds.slice(0, KINDS_NAMED).join(', ') + (kinds.length > KINDS_NAMED ? ', …' : '');
  return [`${paint('info', LABELS.info)} not-help (${counted(others.length, 'file')}): ${named}`];
}

function indented(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** Every heading, and of the lines as many as there is room for: the first of each before more. */
function shortened(sections: Section[], room: number): string[] {
  const turns = sections.flatMap((section) =>
    section.lines.slice(0, room).map((_, at) => ({ section, turn: at - section.lead })),
  );
  const granted = groupBy(
    turns.sort((a, b) => a.turn - b.turn).slice(0, Math.max(0, room - sections.length)),
    ({ section }) => section,
  );
  return sections.flatMap((section) => [
    section.heading,
    ...indented(section.lines.slice(0, granted.get(section)?.length ?? 0)),
  ]);
}

/**
 * Help that is not read, the other warnings by kind and file, the notes, and then each error on a
 * line of its own. Where that is more than `room` lines, most are only counted.
 */
export function describeProblems(
  diagnostics: Diagnostic[],
  paint: Paint = (_, text) => text,
  room = SCREEN,
): string[] {
  const groups = groupBy(diagnostics, ({ code, severity }) =>
    code === 'not-help' ? code : severity,
  );
  const [warnings = [], notes = [], failures = [], others = []] = (
    ['warning', 'info', 'error', 'not-help'] as const
  ).map((key) => groups.get(key));
  const sections = sectionsOf(warnings, 'warning', paint).sort((a, b) => b.lead - a.lead);
  const passedOver = noteOnOtherFiles(others, paint);
  const errors = failures.map(
    (error) => `${paint('error', 'error')} ${lineOf(error)}. ${paint('hint', error.hint)}`,
  );
  const whole = [...sections, ...sectionsOf(notes, 'info', paint)]
    .flatMap(({ heading, lines, hints }) => [heading, ...indented([...lines, ...hints])])
    .concat(passedOver, errors);
  if (whole.length <= room) return whole;

  const counts = commonestFirst(notes, ({ code }) => code).map(
    ([code, { length }]) => `${code} (${length})`,
  );
  const hidden = errors.splice(Math.floor(room / 4)).length;
  const ending = [
    ...(counts.length > 0 ? [`${paint('info', LABELS.info)} ${counts.join(', ')}`] : []),
    ...passedOver,
    ...errors,
    ...(hidden > 0 ? [`and ${counted(hidden, 'more error')}`] : []),
    paint('hint', 'This is not all: --report FILE lists every file, with hints.'),
  ];
  return [...shortened(sections, room - ending.length), ...ending];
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
