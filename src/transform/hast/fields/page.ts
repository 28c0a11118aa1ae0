import type { ElementContent } from 'hast';
import type { Block } from '../../../model/nodes.ts';
import { renderAll, type State } from '../state.ts';

/** The blocks of a page that is shown as its author laid it out. */
export function renderDesigned(state: State, blocks: readonly Block[]): ElementContent[] {
  return renderAll(state, blocks);
}
