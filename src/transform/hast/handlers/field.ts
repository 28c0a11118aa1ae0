/** A row or a field by itself. Those of a designed page are rendered together, in ../fields. */

import { asPlanned, planImages } from '../fields/image-plan.ts';
import { renderInRow, renderRow } from '../fields/row.ts';
import type { Handler } from '../state.ts';

export const row: Handler<'row'> = (state, node) => {
  const plan = planImages([node]);
  return renderRow(state, asPlanned(node, plan), plan);
};

export const field: Handler<'field'> = (state, node) => {
  const plan = planImages([{ type: 'row', children: [node] }]);
  return renderInRow(state, plan.grown.get(node) ?? node, plan);
};
