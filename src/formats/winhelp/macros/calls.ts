/** The names of WinHelp's own macros, and the values of a call's arguments. */

import type { Argument, Call } from './parse.ts';

/** Those that mean something on the web, each with the short forms that compilers write. */
const MACROS = {
  ALink: 'AL',
  AppendItem: 'AI',
  Back: '',
  ChangeButtonBinding: 'CBB',
  ChangeEnable: 'CE',
  ChangeItemBinding: 'CIB',
  Contents: '',
  ControlPanel: '',
  CreateButton: 'CB',
  DeleteItem: '',
  DeleteMark: '',
  DestroyButton: '',
  DisableButton: 'DB',
  DisableItem: 'DI',
  EnableButton: 'EB',
  EnableItem: 'EI',
  ExecFile: 'EF',
  ExecProgram: 'EP',
  ExtInsertItem: '',
  FileExist: 'FE',
  Find: '',
  Finder: 'FD',
  IfThen: 'IF IT',
  IfThenElse: 'IE',
  InsertItem: '',
  IsBook: '',
  IsMark: '',
  IsNotMark: 'NM',
  JumpContents: '',
  JumpContext: 'JC',
  JumpHash: 'JH',
  JumpId: 'JI',
  JumpKeyword: 'JK',
  KLink: 'KL',
  Next: '',
  Not: '',
  PopupContext: 'PC',
  PopupHash: '',
  PopupId: 'PI',
  Prev: '',
  Print: '',
  SaveMark: '',
  Search: '',
  SetContents: '',
  ShellExecute: 'SE',
  ShortCut: 'SH',
  TestALink: '',
  TestKLink: '',
  UpdateWindow: 'JW UW',
} as const;

/** Those that only work the viewer's windows, menus and dialogs. */
const VIEWER_MACROS = `
  About AddAccelerator AA Annotate AN BackFlush BF BookmarkDefine BookmarkMore BrowseButtons
  CheckItem CI CloseSecondarys CS CloseWindow CW Compare CopyDialog CopyTopic CT EndMPrint Exit
  ExtAbleItem ExtInsertMenu FileOpen FO FloatingMenu Flush FH FocusWindow Generate GotoMark HelpOn
  HelpOnTop History InitMPrint InsertMenu JumpHelpOn Menu MU MPrintHash MPrintId NoShow NS
  PositionWindow PW PrinterSetup RegisterRoutine RR RemoveAccelerator RA ResetMenu SetHelpOnFile
  SetPopupColor SPC TCard TC Test UncheckItem UI`;

export type MacroName = keyof typeof MACROS | 'viewer';

function spellings(list: string, name: MacroName): [string, MacroName][] {
  return list
    .trim()
    .toLowerCase()
    .split(/\s+/)
    .map((spelling) => [spelling, name]);
}

const BY_SPELLING = new Map([
  ...Object.entries(MACROS).flatMap(([name, short]) =>
    spellings(`${name} ${short}`, name as MacroName),
  ),
  ...spellings(VIEWER_MACROS, 'viewer'),
]);

/** Undefined for a routine of a DLL. */
export function macroNameOf(call: Call): MacroName | undefined {
  return BY_SPELLING.get(call.name.toLowerCase());
}

/** An argument that is left out is empty. */
export function textOf(argument: Argument | undefined): string {
  return typeof argument === 'string' ? argument.trim() : '';
}

/** As 32 bits with a sign. An argument that is left out is 0. */
export function numberOf(argument: Argument | undefined): number {
  const [, sign, digits] = /^([-+]?)(0x[\da-f]+|\d+)/i.exec(textOf(argument)) ?? [];
  return (sign === '-' ? -Number(digits) : Number(digits)) | 0;
}
