import type { Plugin } from 'unified';
import type { Root } from '../../model/nodes.ts';
import { bodyTextFor, contextOf } from '../context.ts';
import { findCode } from './code.ts';
import { findColumns } from './columns.ts';
import type { Transformer } from './flows.ts';
import { findHeadings } from './headings.ts';
import { splitLines } from './lines.ts';
import { tidyLinks } from './links.ts';
import { findLists } from './lists.ts';
import { foldSpacing } from './spacing.ts';
import { findTableHeaders } from './table-headers.ts';
import { findTitle } from './title.ts';

/** The order matters: code needs its empty lines, and a bullet before a tab is not a column. */
const transformers: readonly Transformer[] = [
  tidyLinks,
  splitLines,
  findTitle,
  findCode,
  foldSpacing,
  findLists,
  findColumns,
  findTableHeaders,
  findHeadings,
];

/** Works out what the author meant by fonts and indents. The tree it is given is not changed. */
export const recoverStructure: Plugin<[], Root, Root> = () => (root, file) => {
  if (root.layout === 'designed') return root;
  const { title, titled = true } = contextOf(file);
  const surroundings = { title: titled ? title : undefined, body: bodyTextFor(root, file) };
  return transformers.reduce((tree, transform) => transform(tree, surroundings), root);
};
