import type { Code, DefinitionTerm, FoldLabel, Heading, Node, Paragraph } from './nodes.ts';

/** The nodes that hold lines of text, and no blocks. */
export type InlineHolder = Paragraph | Heading | Code | DefinitionTerm | FoldLabel;

const HOLDERS = new Set(['paragraph', 'heading', 'code', 'definitionTerm', 'foldLabel']);

export function holdsInlines(node: Node): node is InlineHolder {
  return HOLDERS.has(node.type);
}
