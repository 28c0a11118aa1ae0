/** DrawPlus and Vector keep their layers among the settings at the end of a file. */

import { Cursor } from '../../../binary/cursor.ts';

/** From the body of a settings object: its box, a version, and then which settings it holds. */
const KIND_OFFSET = 20;
const ZOOM_AND_LAYERS = 4;
const TABLE_OFFSET = 16 + 1088;
const LAYER_COUNT = 32;
/** Three flags (in use, selectable, visible) and a name. */
const LAYER_SIZE = 3 * 4 + 24;

/** The numbers of the hidden layers, if these settings are the ones that hold the table. */
export function hiddenLayersIn(settings: Uint8Array): number[] {
  if (settings.length < TABLE_OFFSET + LAYER_COUNT * LAYER_SIZE) return [];
  const cursor = new Cursor(settings);
  if (cursor.seek(KIND_OFFSET).u32() !== ZOOM_AND_LAYERS) return [];
  return [...Array(LAYER_COUNT).keys()].filter((layer) => {
    const isInUse = cursor.seek(TABLE_OFFSET + layer * LAYER_SIZE).u32() === 1;
    return isInUse && cursor.skip(4).u32() === 0;
  });
}
