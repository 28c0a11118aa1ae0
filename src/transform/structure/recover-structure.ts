import type { Plugin } from 'unified';
import { limits } from '../../model/limits.ts';
import type { Block, Root } from '../../model/nodes.ts';
import { bodyTextFor, contextOf } from '../context.ts';

import { findCallouts } from './callouts.ts';
import { findCode } from './code.ts';
import { matchColumns } from './columns.ts';
import { cutIntoLines } from './cut.ts';
import { definitionMatcher } from './definitions.ts';
import { findHeadings } from './headings.ts';
import { setIconsAside } from './icons.ts';
import { joinLines } from './join.ts';
import { isLine, type Part } from './line.ts';
import { findLinkLists } from './link-lists.ts';
import { listMatcher } from './lists.ts';
import { withHeaderBelow } from './pinned-header.ts';
import { Profile } from './profile.ts';
import { reflow } from './reflow.ts';
import { findHorizontalRules } from './horizontal-rules.ts';
import { replaceRuns, type Place, type Scope } from './scope.ts';
import { findSpacedColumns } from './spaced-columns.ts';
import { featuresOf } from './features.ts';
import { tidyTables } from './table-headers.ts';
import { findTitle } from './title.ts';
import { freeTypedProse } from './typewriter.ts';

const DEEPEST = limits.nesting / 8;

/** Each takes what is indented under it, so the outermost must be met first. */
function findIndented(parts: Part[], scope: Scope): Part[] {
  const matchList = listMatcher(parts, scope);
  const matchDefinitions = definitionMatcher(parts, scope);
  return replaceRuns(parts, (start, first) =>
    isLine(first)
      ? (matchList(start, first) ??
        matchColumns(parts, start, scope) ??
        matchDefinitions(start, first))
      : undefined,
  );
}

/** The order matters: code is never reflowed, and a bullet before a tab is not a column. */
function recover(lines: Part[], scope: Scope): Block[] {
  const { place } = scope;
  let parts = findCode(freeTypedProse(lines, scope), scope);
  const has = featuresOf(parts);
  if (has.rules) parts = findHorizontalRules(parts);
  if (has.pictures) parts = setIconsAside(parts, scope);
  if (has.gaps > 1) parts = findSpacedColumns(parts, scope);
  if (has.lines > 1) parts = reflow(parts, scope);
  if (has.lines > 0) parts = findIndented(parts, scope);
  if (has.tables || has.gaps > 1) parts = tidyTables(parts);
  if (place === 'page' || place === 'column') parts = findHeadings(parts, scope);
  if (place !== 'cell' && place !== 'banner')
    parts = findCallouts(has.links ? findLinkLists(parts) : parts, scope);
  return joinLines(parts);
}

const mayChange = (part: Part): boolean => isLine(part) || part.type === 'table';

function nest(scope: Scope, parts: Part[], place: Place): Block[] {
  const first = parts[0];
  // Most cells and items are one line, which stays what it is.
  const isSimple = parts.length === 1 && isLine(first) && !first.marker && !first.hasColumns;
  if (isSimple || !parts.some(mayChange) || scope.depth >= DEEPEST) return joinLines(parts);
  return recover(parts, {
    body: scope.body,
    profile: scope.profile,
    place,
    depth: scope.depth + 1,
    nest,
  });
}

/** Works out what the author meant by fonts and indents. The tree it is given is not changed. */
export const recoverStructure: Plugin<[], Root, Root> = () => (root, file) => {
  if (root.layout !== 'flow') return root;
  const { title, titled = true, profile = new Profile([root]) } = contextOf(file);
  const scope: Scope = { body: bodyTextFor(root, file), profile, place: 'page', depth: 0, nest };
  const [first] = root.children;
  const banner = first?.type === 'banner' ? first : undefined;
  const lines = {
    banner: cutIntoLines(banner?.children ?? [], scope),
    body: cutIntoLines(banner ? root.children.slice(1) : root.children, scope),
  };
  const page = withHeaderBelow(findTitle(lines, titled ? title : undefined, scope));
  const children = recover(page.body, scope);
  if (banner) children.unshift({ ...banner, children: nest(scope, page.banner, 'banner') });
  return { ...root, children };
};
