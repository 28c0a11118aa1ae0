import type { Plugin } from 'unified';
import { limits } from '../../model/limits.ts';
import type { Block, Root } from '../../model/nodes.ts';
import { bodyTextFor, contextOf } from '../context.ts';
import { cutIntoLines } from './cut.ts';
import { joinLines } from './join.ts';
import { isLine, type Part } from './line.ts';
import { withHeaderBelow } from './pinned-header.ts';
import { Profile } from './profile.ts';
import { applyRules } from './rules.ts';
import type { Place, Scope } from './scope.ts';
import { findTitle } from './title.ts';

const DEEPEST = limits.nesting / 8;

const mayChange = (part: Part): boolean => isLine(part) || part.type === 'table';

function nest(scope: Scope, parts: Part[], place: Place): Block[] {
  const first = parts[0];
  // Most cells and items are one line, which stays what it is.
  const isSimple = parts.length === 1 && isLine(first) && !first.marker && !first.hasColumns;
  if (isSimple || !parts.some(mayChange) || scope.depth >= DEEPEST) return joinLines(parts);
  return applyRules(parts, {
    body: scope.body,
    profile: scope.profile,
    explains: scope.explains,
    stated: scope.stated,
    place,
    depth: scope.depth + 1,
    nest,
  });
}

/** Works out what the author meant by fonts and indents. The tree it is given is not changed. */
export const recoverStructure: Plugin<[], Root, Root> = () => (root, file) => {
  if (root.layout !== 'flow') return root;
  const { title, titled = true, profile = new Profile([root]), explains = false } = contextOf(file);
  const body = bodyTextFor(root, file);
  const scope: Scope = {
    body,
    profile,
    explains,
    stated: new Set(),
    place: 'page',
    depth: 0,
    nest,
  };
  const [first] = root.children;
  const banner = first?.type === 'banner' ? first : undefined;
  const lines = {
    banner: cutIntoLines(banner?.children ?? [], scope),
    body: cutIntoLines(banner ? root.children.slice(1) : root.children, scope),
  };
  const page = withHeaderBelow(findTitle(lines, titled ? title : undefined, scope));
  const children = applyRules(page.body, scope);
  if (banner) children.unshift({ ...banner, children: nest(scope, page.banner, 'banner') });
  return { ...root, children };
};
