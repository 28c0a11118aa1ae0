/** The rules of structure, in the order in which they claim lines. */

import type { Block } from '../../model/nodes.ts';
import { findCallouts } from './callouts.ts';
import { findCode } from './code.ts';
import { columnMatcher } from './columns.ts';
import { definitionMatcher } from './definitions.ts';
import { featuresOf, type Features } from './features.ts';
import { findHeadings } from './headings.ts';
import { findHorizontalRules } from './horizontal-rules.ts';
import { setIconsAside } from './icons.ts';
import { joinLines } from './join.ts';
import { keyedMatcher } from './keyed-lines.ts';
import { announcedMatcher, stackedMatcher } from './like-lines.ts';
import { isLine, type Part } from './line.ts';
import { findLinkLists } from './link-lists.ts';
import { listMatcher } from './lists.ts';
import { findMarginLabels } from './margin-labels.ts';
import { joinMixedEntries } from './mixed-entries.ts';
import { record, recordNew } from './record.ts';
import { mendSentences, reflow } from './reflow.ts';
import { replaceRuns, type Matcher, type Place, type Scope } from './scope.ts';
import { findSpacedColumns } from './spaced-columns.ts';
import { findSyntax } from './syntax.ts';
import { tidyTables } from './table-headers.ts';
import { freeTypedProse } from './typewriter.ts';

interface Rule {
  name: string;
  /** Where it applies, if not everywhere. */
  places?: readonly Place[];
  /** Spares it the many cells and items in which it could find nothing. */
  needs?(has: Features): boolean;
  apply(parts: Part[], scope: Scope): Part[];
}

interface IndentRule {
  name: string;
  matcher(parts: Part[], scope: Scope): Matcher;
}

/** Each takes what is indented under it, so they go down a page together and the outermost wins. */
const INDENT_RULES: readonly IndentRule[] = [
  { name: 'list', matcher: listMatcher },
  { name: 'tabbed table', matcher: columnMatcher },
  { name: 'keyed lines', matcher: keyedMatcher },
  { name: 'definitions', matcher: definitionMatcher },
  { name: 'terms above their text', matcher: stackedMatcher },
  { name: 'announced lines', matcher: announcedMatcher },
];

function findIndented(parts: Part[], scope: Scope): Part[] {
  const matchers = INDENT_RULES.map(({ name, matcher }) => ({
    name,
    match: matcher(parts, scope),
  }));
  return replaceRuns(parts, (start, first) => {
    if (!isLine(first)) return undefined;
    for (const { name, match } of matchers) {
      const found = match(start, first);
      if (!found) continue;
      for (const part of found.parts) record(scope, `indent: ${name}`, part);
      return found;
    }
    return undefined;
  });
}

const IN_TEXT: readonly Place[] = ['page', 'column', 'item'];

/** The order matters: code is never reflowed, and a bullet before a tab is not a column. */
const RULES: readonly Rule[] = [
  {
    name: 'label in the margin',
    places: ['page'],
    needs: (has) => has.tables,
    apply: findMarginLabels,
  },
  { name: 'typed prose', apply: freeTypedProse },
  { name: 'code', apply: findCode },
  { name: 'command syntax', places: IN_TEXT, apply: findSyntax },
  { name: 'typed rule', needs: (has) => has.rules, apply: findHorizontalRules },
  { name: 'icon beside a list', needs: (has) => has.pictures, apply: setIconsAside },
  { name: 'spaced columns', needs: (has) => has.gaps > 1, apply: findSpacedColumns },
  { name: 'wrapped lines', needs: (has) => has.lines > 1, apply: reflow },
  { name: 'broken sentence', needs: (has) => has.lines > 1, apply: mendSentences },
  { name: 'indent', needs: (has) => has.lines > 0, apply: findIndented },
  { name: 'table', needs: (has) => has.tables || has.gaps > 1, apply: tidyTables },
  { name: 'rows among definitions', needs: (has) => has.tables, apply: joinMixedEntries },
  { name: 'heading', places: ['page', 'column'], apply: findHeadings },
  { name: 'list of links', places: IN_TEXT, needs: (has) => has.links, apply: findLinkLists },
  { name: 'callout', places: IN_TEXT, apply: findCallouts },
];

export function applyRules(lines: Part[], scope: Scope): Block[] {
  const has = featuresOf(lines);
  let parts = lines;
  for (const { name, places, needs, apply } of RULES) {
    if (places?.includes(scope.place) === false || needs?.(has) === false) continue;
    parts = recordNew(scope, name, parts, apply(parts, scope));
  }
  return joinLines(parts);
}
