/** YAML, and so JSON, as a Windows user types it. Every value comes out as text, or as null. */

import { Composer, CST, isScalar, LineCounter, Parser, visit } from 'yaml';
import { UsageError } from '../../publish/usage-error.ts';
import { adviceOn, SETTING_SHAPE } from './yaml-faults.ts';

const KEPT_ESCAPE_OR_BACKSLASH = /(\\[\\"/]|\\u[0-9a-fA-F]{4})|\\/g;

/** In `"help\new"` the backslash parts folders; it does not start a line break. */
function keepBackslashes(token: CST.Token | null | undefined): void {
  if (token?.type !== 'double-quoted-scalar') return;
  token.source = token.source.replace(
    KEPT_ESCAPE_OR_BACKSLASH,
    (_, kept?: string) => kept ?? '\\\\',
  );
}

export function parseYaml(text: string): unknown {
  const source = text
    .replace(/\r\n?/g, '\n')
    // Text copied from a web page has no-break spaces where YAML wants plain ones.
    .replace(/^[-\t \u00a0]*([\w.]+:\u00a0)?/gm, (start) => start.replaceAll('\u00a0', ' '))
    .replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', '    '));
  const lines = new LineCounter();
  const lineAt = (offset: number): string =>
    source.split('\n')[lines.linePos(offset).line - 1] ?? '';
  const fail = (offset: number, cause: string): never => {
    throw new UsageError(`line ${lines.linePos(offset).line}: ${cause}`);
  };

  const tokens = [...new Parser(lines.addNewLine).parse(source)];
  for (const token of tokens) {
    if (token.type !== 'document') continue;
    CST.visit(token, ({ key, value }) => [key, value].forEach(keepBackslashes));
  }
  const [document, second] = new Composer({ schema: 'failsafe', customTags: ['null'] }).compose(
    tokens,
  );
  if (second) fail(second.range[0], 'remove this line of dashes; all settings belong together');
  if (!document) return {};
  visit(document, {
    Alias: (_, { source, range }) => fail(range?.[0] ?? 0, `put quotes around "*${source}"`),
  });
  const [error] = document.errors;
  if (error) {
    // An open quotation mark is noticed only where the file ends.
    const opening = /closing (.)quote/i.exec(error.message)?.[1];
    const at = opening ? source.lastIndexOf(opening, error.pos[0]) : error.pos[0];
    fail(at, adviceOn(error, lineAt(at)));
  }
  if (isScalar(document.contents) && document.contents.value) {
    fail(document.contents.range[0], SETTING_SHAPE);
  }
  return document.toJS() || {};
}
