/** A .gid file, in which WinHelp 4 keeps a copy of the contents file that it has shown. */

import { Reporter } from '../../../model/diagnostics.ts';
import { latin1 } from '../../../text/code-pages.ts';
import { Container } from './container.ts';

/** Keys of |CntText beyond those of the entries. */
const TITLE = 70_000;
const BASE = 70_001;

/**
 * The contents file written out again, in the help file's code page. Undefined where the cache
 * holds none or is damaged: the viewer would make a new one, so that is no fault.
 */
export function contentsFromCache(bytes: Uint8Array): Uint8Array | undefined {
  const report = new Reporter('');
  const container = new Container(bytes, report);
  const strings = (name: string): Map<number, string> =>
    new Map(container.tree(name, (page) => [page.i32(), latin1(page.zeroTerminated())]));
  const labels = strings('|CntText');
  const actions = strings('|CntJump');
  const entries = [...labels].filter(([key]) => key < TITLE);
  // |Flags ends in a byte for each entry, with the entry's level in its upper half.
  const levels = container.bytes('|Flags')?.slice(-entries.length);
  if (levels?.length !== entries.length || report.diagnostics.length > 0) return undefined;
  const lines = entries.map(([key, label], index) => {
    const action = actions.has(key) ? `=${actions.get(key)}` : '';
    return `${(levels[index] ?? 0) >> 4} ${label.replaceAll('=', '\\=')}${action}`;
  });
  const directives = [`:Base ${labels.get(BASE) ?? ''}`, `:Title ${labels.get(TITLE) ?? ''}`];
  return Buffer.from([...directives, ...lines].join('\r\n'), 'latin1');
}
