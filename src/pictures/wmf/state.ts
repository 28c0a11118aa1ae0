/** The records that set how later ones draw. */

import { SYSTEM_FONT } from './object-table.ts';
import type { DeviceState, Handlers, Mapping } from './player.ts';
import { COPY } from './raster-operations.ts';

const TRANSPARENT_MODE = 1;
const WINDING_MODE = 2;

export function initialState(mapping: Mapping): DeviceState {
  return {
    mapping,
    pen: { kind: 'pen', style: 0, width: 0, color: 0 },
    brush: { kind: 'brush', style: 'solid', color: 0xffffff },
    font: SYSTEM_FONT,
    position: { x: 0, y: 0 },
    textColor: 0,
    backgroundColor: 0xffffff,
    isOpaque: true,
    isWinding: false,
    operation: COPY,
    textAlign: 0,
    letterSpacing: 0,
    wordSpacing: 0,
  };
}

export const stateRecords: Handlers = {
  0x001e: function saveState({ state, savedStates }) {
    savedStates.push({ ...state });
  },
  0x0127: function restoreState(player, record) {
    const { savedStates } = player;
    // A negative level counts back from the latest; a positive one counts from 1.
    const level = record.atEnd ? -1 : record.i16();
    const index = level < 0 ? savedStates.length + level : level - 1;
    if (index >= 0) player.state = savedStates.splice(index)[0] ?? player.state;
  },
  0x0102: function setBackgroundMode({ state }, record) {
    state.isOpaque = record.u16() !== TRANSPARENT_MODE;
  },
  0x0104: function setRasterOperation({ state }, record) {
    const code = record.u16();
    if (code >= 1 && code <= 16) state.operation = code - 1;
  },
  0x0106: function setPolygonFillMode({ state }, record) {
    state.isWinding = record.u16() === WINDING_MODE;
  },
  0x0108: function setTextCharacterExtra({ state }, record) {
    state.letterSpacing = record.i16();
  },
  0x012e: function setTextAlign({ state }, record) {
    state.textAlign = record.u16();
  },
  0x0201: function setBackgroundColor({ state }, record) {
    state.backgroundColor = record.u32();
  },
  0x0209: function setTextColor({ state }, record) {
    state.textColor = record.u32();
  },
  0x020a: function setTextJustification({ state }, record) {
    const spaces = record.i16();
    state.wordSpacing = spaces > 0 ? record.i16() / spaces : 0;
  },
};
