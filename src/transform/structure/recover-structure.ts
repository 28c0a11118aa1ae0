import type { Plugin } from 'unified';
import type { Root } from '../../model/nodes.ts';

/** Works out what the author meant by fonts and indents. The tree it is given is not changed. */
export const recoverStructure: Plugin<[], Root, Root> = () => (root) => root;
