import type { Cursor } from '../../../binary/cursor.ts';
import { FormatError } from '../../../model/diagnostics.ts';
import type { Container } from './container.ts';
import { latin1, readRgb, readStrings, type Rgb } from './values.ts';

const MAGIC = 0x036c;
export const LAST_MINOR_OF_30 = 16;
const MEDIA_VIEW_MINOR = 27;
const WINDOW_SIZE = 90;
const KEY_INDEX_SIZE = 110;
const LARGEST_DIALOG_FONT = 47;

export interface WindowRecord {
  name: string;
  caption: Uint8Array;
  background?: Rgb;
  bannerBackground?: Rgb;
  /** From the internal file |CFn. */
  macros: Uint8Array[];
}

/** A keyword table that a MediaView file declares. */
export interface KeyIndexRecord {
  treeName: string;
  dataName: string;
  title: Uint8Array;
}

/** |SYSTEM. Its strings stay bytes until the code page is known. */
export interface SystemRecords {
  isVersion30: boolean;
  flags: number;
  title?: Uint8Array;
  copyright?: Uint8Array;
  citation?: Uint8Array;
  contentsOffset?: number;
  contentsFile?: Uint8Array;
  macros: Uint8Array[];
  icon?: Uint8Array;
  windows: WindowRecord[];
  mainWindow?: WindowRecord;
  lcid?: number;
  /** One for each face name of |FONT. */
  faceCharsets?: Uint8Array;
  dialogCharset?: number;
  indexSeparators?: Uint8Array;
  keyIndexes: KeyIndexRecord[];
}

function readWindow(record: Cursor): WindowRecord {
  const flags = record.u16();
  const name = latin1(record.skip(10).padded(9));
  const colorsAt = record.data.length > WINDOW_SIZE ? 88 : 82;
  return {
    name,
    caption: flags & 0x004 ? record.padded(51) : new Uint8Array(),
    ...(flags & 0x100 && { background: readRgb(record.seek(colorsAt)) }),
    ...(flags & 0x200 && { bannerBackground: readRgb(record.seek(colorsAt + 4)) }),
    macros: [],
  };
}

function readKeyIndex(record: Cursor): KeyIndexRecord {
  const treeName = latin1(record.padded(10));
  const dataName = latin1(record.skip(10).padded(10));
  return { treeName, dataName, title: record.zeroTerminated() };
}

/** Help and MediaView files give the types 12 and 14 different meanings, under the same version. */
function addRecord(system: SystemRecords, type: number, record: Cursor, minor: number): void {
  switch (type) {
    case 1:
      system.title = record.zeroTerminated();
      break;
    case 2:
      system.copyright = record.zeroTerminated();
      break;
    case 3:
      system.contentsOffset = record.i32();
      break;
    case 4:
      system.macros.push(record.zeroTerminated());
      break;
    case 5:
      system.icon = record.data;
      break;
    case 6:
      system.windows.push(readWindow(record));
      break;
    case 8:
      system.citation = record.zeroTerminated();
      break;
    case 9:
      if (record.remaining >= 10) system.lcid = record.skip(8).u16();
      break;
    case 10:
      system.contentsFile = record.zeroTerminated();
      break;
    case 11:
      system.faceCharsets = record.data;
      break;
    case 12:
      if (minor !== MEDIA_VIEW_MINOR && record.u8() <= LARGEST_DIALOG_FONT) {
        system.dialogCharset = record.u8();
      }
      break;
    case 14:
      if (record.remaining >= KEY_INDEX_SIZE) system.keyIndexes.push(readKeyIndex(record));
      else system.indexSeparators = record.zeroTerminated();
      break;
  }
}

/** There is always a result. A fault costs its own record, or from a wrong size on, the rest. */
export function readSystem(container: Container): SystemRecords {
  const system: SystemRecords = {
    isVersion30: false,
    flags: 0,
    macros: [],
    windows: [],
    keyIndexes: [],
  };
  container.read('|SYSTEM', (file) => {
    if (file.u16() !== MAGIC) throw new FormatError('its signature is wrong');
    const minor = file.u16();
    system.isVersion30 = minor <= LAST_MINOR_OF_30;
    system.flags = file.skip(6).u16();
    if (system.isVersion30) {
      system.title = file.zeroTerminated();
      return;
    }
    while (file.remaining >= 4) {
      const type = file.u16();
      const record = file.slice(file.u16());
      container.report.attempt('|SYSTEM', () => addRecord(system, type, record, minor));
    }
  });
  for (const [number, window] of system.windows.entries()) {
    window.macros = container.read(`|CF${number}`, readStrings) ?? [];
  }
  system.mainWindow = system.windows.find(({ name }) => name.toLowerCase() === 'main');
  return system;
}
