import type { Cursor } from '../../../binary/cursor.ts';
import { FormatError } from '../../../model/diagnostics.ts';
import { latin1 } from '../../../text/code-pages.ts';
import type { Container } from './container.ts';
import { readRgb, readStrings, type Rgb } from './values.ts';

const MAGIC = 0x036c;
export const LAST_MINOR_OF_30 = 16;
const MEDIA_VIEW_MINOR = 27;
const DATE_AT = 6;
const RECORD_HEADER_SIZE = 4;
/** In points. MediaView's record of the same type starts with a digit, which is more. */
const LARGEST_DIALOG_FONT = 47;

const RecordType = {
  title: 1,
  copyright: 2,
  contents: 3,
  macro: 4,
  icon: 5,
  window: 6,
  citation: 8,
  lcid: 9,
  contentsFile: 10,
  /** In MediaView, the number of topics. */
  faceCharsets: 11,
  /** In MediaView, a word breaker for its search. */
  dialogFont: 12,
  separatorsOrKeyIndex: 14,
} as const;

const Lcid = { size: 10, languageAt: 8 } as const;
const KeyIndex = { size: 110, nameSize: 10 } as const;
const WindowFlag = { caption: 0x004, background: 0x100, bannerBackground: 0x200 } as const;
const Window = {
  size: 90,
  nameAt: 12,
  nameSize: 9,
  captionSize: 51,
  colorsAt: 82,
  /** In the longer record of Viewer 2.0. */
  viewerColorsAt: 88,
  colorSize: 4,
} as const;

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
  /** GenDate, in seconds since 1970. */
  date?: number;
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
  const name = latin1(record.seek(Window.nameAt).padded(Window.nameSize));
  const colorsAt = record.data.length > Window.size ? Window.viewerColorsAt : Window.colorsAt;
  return {
    name,
    caption: flags & WindowFlag.caption ? record.padded(Window.captionSize) : new Uint8Array(),
    ...(flags & WindowFlag.background && { background: readRgb(record.seek(colorsAt)) }),
    ...(flags & WindowFlag.bannerBackground && {
      bannerBackground: readRgb(record.seek(colorsAt + Window.colorSize)),
    }),
    macros: [],
  };
}

function readKeyIndex(record: Cursor): KeyIndexRecord {
  const treeName = latin1(record.padded(KeyIndex.nameSize));
  const dataName = latin1(record.skip(KeyIndex.nameSize).padded(KeyIndex.nameSize));
  return { treeName, dataName, title: record.zeroTerminated() };
}

function addRecord(
  system: SystemRecords,
  type: number,
  record: Cursor,
  isMediaView: boolean,
): void {
  switch (type) {
    case RecordType.title:
      system.title = record.zeroTerminated();
      break;
    case RecordType.copyright:
      system.copyright = record.zeroTerminated();
      break;
    case RecordType.contents:
      system.contentsOffset = record.i32();
      break;
    case RecordType.macro:
      system.macros.push(record.zeroTerminated());
      break;
    case RecordType.icon:
      system.icon = record.data;
      break;
    case RecordType.window:
      system.windows.push(readWindow(record));
      break;
    case RecordType.citation:
      system.citation = record.zeroTerminated();
      break;
    case RecordType.lcid:
      if (record.remaining >= Lcid.size) system.lcid = record.seek(Lcid.languageAt).u16();
      break;
    case RecordType.contentsFile:
      system.contentsFile = record.zeroTerminated();
      break;
    case RecordType.faceCharsets:
      if (!isMediaView) system.faceCharsets = record.data;
      break;
    case RecordType.dialogFont:
      if (!isMediaView && record.u8() <= LARGEST_DIALOG_FONT) {
        system.dialogCharset = record.u8();
      }
      break;
    case RecordType.separatorsOrKeyIndex:
      if (record.remaining >= KeyIndex.size) system.keyIndexes.push(readKeyIndex(record));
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
    system.date = file.seek(DATE_AT).u32();
    system.flags = file.u16();
    if (system.isVersion30) {
      system.title = file.zeroTerminated();
      return;
    }
    // Later MediaView compilers write the version of WinHelp 4.0, but it has no |CATALOG.
    const isMediaView = minor === MEDIA_VIEW_MINOR || container.has('|CATALOG');
    while (file.remaining >= RECORD_HEADER_SIZE) {
      const type = file.u16();
      const record = file.slice(file.u16());
      container.report.attempt('|SYSTEM', () => addRecord(system, type, record, isMediaView));
    }
  });
  for (const [number, window] of system.windows.entries()) {
    window.macros = container.read(`|CF${number}`, readStrings) ?? [];
  }
  system.mainWindow = system.windows.find(({ name }) => name.toLowerCase() === 'main');
  return system;
}
