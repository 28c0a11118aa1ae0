import type { ElementContent } from 'hast';
import type { Block } from '../../../model/nodes.ts';
import { classes, element } from '../element.ts';
import type { State } from '../state.ts';
import { groupLines, type Group } from './groups.ts';
import { asPlanned, planImages, type ImagePlan } from './image-plan.ts';
import { renderRow } from './row.ts';
import { renderTable } from './table.ts';

function renderGroup(state: State, group: Group, plan: ImagePlan): ElementContent[] {
  switch (group.kind) {
    case 'block':
      return state.render(state, group.block);
    case 'row':
      return [renderRow(state, group.row, plan)];
    case 'table':
      return [renderTable(state, group.lines, group.edges, plan)];
    case 'list': {
      const { numbering, value = 1 } = group.lines[0]?.item ?? {};
      const properties = {
        ...classes('rows'),
        ...(value !== 1 && { start: value }),
        ...(numbering && numbering !== '1' && { type: numbering }),
      };
      const items = group.lines.map(({ row, item }) => renderRow(state, row, plan, item.marker));
      return [element(numbering ? 'ol' : 'ul', properties, items)];
    }
  }
}

/** The blocks of a page that is shown as its author laid it out. */
export function renderDesigned(state: State, blocks: readonly Block[]): ElementContent[] {
  const plan = planImages(blocks.filter((block) => block.type === 'row'));
  const planned = blocks.map((block) => (block.type === 'row' ? asPlanned(block, plan) : block));
  return groupLines(planned).flatMap((group) => renderGroup(state, group, plan));
}
