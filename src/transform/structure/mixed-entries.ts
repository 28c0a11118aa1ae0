/**
 * Authors put a short term before a tab, and a long one on a line of its own. The rows and the
 * definitions that this gives are one run, and take the form that most of it has.
 */

import type { Block, DefinitionList, Table, TableRow } from '../../model/nodes.ts';
import { textOf } from '../../model/text.ts';
import { isLine, type Part } from './line.ts';
import { endOfRun, replaceRuns, type Scope } from './scope.ts';
import { leadsOn } from './wording.ts';

type Entries = DefinitionList | Table;

/** Only rows that were typed with tabs, and so have no widths. */
function isPair({ children: [term, details, other], widths }: TableRow): boolean {
  const [name, more] = term?.children ?? [];
  return !widths && !!details && !other && name?.type === 'paragraph' && !more;
}

function isEntries(part: Part | undefined, { stated }: Scope): part is Entries {
  if (!part || isLine(part) || stated.has(part)) return false;
  return part.type === 'table'
    ? part.children.every(isPair)
    : part.type === 'definitionList' && !part.headed;
}

function rowsOf(entries: Entries): TableRow[] {
  if (entries.type === 'table') return entries.children;
  const rows: TableRow[] = [];
  const terms: Block[] = [];
  for (const { type, children } of entries.children) {
    if (type === 'definitionTerm') terms.push({ type: 'paragraph', children });
    else {
      const cells = [terms.splice(0), children];
      rows.push({
        type: 'tableRow',
        children: cells.map((blocks) => ({ type: 'tableCell', children: blocks })),
      });
    }
  }
  return rows;
}

function pairsOf(entries: Entries): DefinitionList['children'] {
  if (entries.type === 'definitionList') return entries.children;
  return entries.children.flatMap(({ children: [term, details] }): DefinitionList['children'] => [
    {
      type: 'definitionTerm',
      children:
        term?.children.flatMap((block) => (block.type === 'paragraph' ? block.children : [])) ?? [],
    },
    { type: 'definitionDetails', children: details?.children ?? [] },
  ]);
}

const hasHeader = (entries: Part): boolean =>
  entries.type === 'table' && !!entries.children[0]?.header;

export function joinMixedEntries(parts: Part[], scope: Scope): Part[] {
  return replaceRuns(parts, (start, first) => {
    if (!isEntries(first, scope)) return undefined;
    const end = endOfRun(parts, start + 1, (part, index) => {
      const above = parts[index - 1];
      if (!isEntries(part, scope) || !isEntries(above, scope) || above.type === part.type)
        return false;
      return !hasHeader(part) && !leadsOn(textOf(above).trimEnd());
    });
    if (end === start + 1) return undefined;
    const run = parts.slice(start, end).filter((part) => isEntries(part, scope));
    const rows = run.flatMap(rowsOf);
    const tabbed = run.filter(({ type }) => type === 'table').flatMap(rowsOf);
    const whole: Entries =
      hasHeader(first) || 2 * tabbed.length > rows.length
        ? { type: 'table', children: rows }
        : { type: 'definitionList', children: run.flatMap(pairsOf) };
    return { parts: [whole], end };
  });
}
