/** The one table of formats. A new format is a folder under formats/ and a row here. */

import { hasSignature } from '../binary/cursor.ts';
import { isDrawfile, isSpriteFile } from '../formats/drawfile/detect.ts';
import { isOs2Help } from '../formats/os2/detect.ts';
import { isQuickHelp } from '../formats/quickhelp/detect.ts';
import { ownersOfContents } from '../formats/winhelp/contents/owners.ts';
import { isWinHelp, isWinHelpSideFile } from '../formats/winhelp/detect.ts';
import { isPictureContainer } from '../formats/winhelp/pictures/detect.ts';
import type { Reader, SourceFile } from '../model/reader.ts';
import { isBmp } from '../pictures/bitmap/dib.ts';
import { isWmf } from '../pictures/wmf/records.ts';

/** A file that lies beside a document, and is no document itself. */
export interface SideFileType {
  /** A part holds something of its document's; a leftover is a cache or a setting of a viewer. */
  kind: 'part' | 'leftover';
  names?: RegExp;
  /** For one that can be told by its content. */
  matches?(bytes: Uint8Array): boolean;
  /** A reader's own notes, which a document gets only with `annotations`. */
  isPrivate?: boolean;
  /** The names, without extensions, of the documents that it may be for. */
  ownersOf?(file: SourceFile): string[];
  /** Why such a document, though it is there, did not ask for it. */
  whyUnused?: string;
}

export interface Format {
  name: string;
  /** Cheap, and never throws. */
  matches(bytes: Uint8Array): boolean;
  loadReader(): Promise<Reader>;
  /** Its usual names. They count only where the bytes cannot be had, to tell that a book is lost. */
  names?: RegExp;
  sideFiles?: readonly SideFileType[];
}

const formats: readonly Format[] = [
  {
    name: 'WinHelp',
    matches: isWinHelp,
    loadReader: async () => (await import('../formats/winhelp/read.ts')).readWinHelp,
    names: /\.(hl[p_$]|mv[b_$])$/i,
    sideFiles: [
      {
        kind: 'part',
        names: /\.cnt$/i,
        ownersOf: ownersOfContents,
        whyUnused:
          'A help file takes the contents file that it names, or else the one of its own name.',
      },
      { kind: 'leftover', names: /\.(hm|hh?|hpj)$/i },
      { kind: 'leftover', names: /\.an[n_$]$/i, isPrivate: true },
      { kind: 'leftover', names: /\.(gid|fts|ftg|bmk|cac|aux)$/i, matches: isWinHelpSideFile },
    ],
  },
  {
    name: 'WinHelp picture',
    matches: isPictureContainer,
    loadReader: async () => (await import('../formats/winhelp/pictures/read.ts')).readPictureFile,
    names: /\.(shg|mrb)$/i,
  },
  {
    name: 'DOS QuickHelp',
    matches: isQuickHelp,
    loadReader: async () => (await import('../formats/quickhelp/read.ts')).readQuickHelp,
  },
  {
    name: 'OS/2 help',
    matches: isOs2Help,
    loadReader: async () => (await import('../formats/os2/read.ts')).readOs2Help,
  },
  {
    name: 'HTML Help',
    matches: (bytes) => hasSignature(bytes, 'ITSF'),
    loadReader: async () => (await import('../formats/htmlhelp/read.ts')).readHtmlHelp,
    names: /\.ch[m_$]$/i,
    sideFiles: [
      { kind: 'part', names: /\.chi$/i },
      { kind: 'leftover', names: /\.ch[wq]$/i },
    ],
  },
  {
    name: 'PanotiSoft HelpWriter',
    matches: (bytes) => hasSignature(bytes, 'TDHW'),
    loadReader: async () => (await import('../formats/panoti/tdhw/read.ts')).readTdhw,
    names: /\.tdhw$/i,
    sideFiles: [{ kind: 'part', names: /\.tdhw\.\d{3,}$/i }],
  },
  {
    name: 'PanotiSoft TextWriter',
    matches: (bytes) => hasSignature(bytes, 'TDTW'),
    loadReader: async () => (await import('../formats/panoti/tdct/read.ts')).readTdct,
    names: /\.tdct$/i,
  },
  {
    name: 'PanotiSoft PicturePaint',
    matches: (bytes) => hasSignature(bytes, 'TDPP'),
    loadReader: async () => (await import('../formats/panoti/ppp/read.ts')).readPpp,
    names: /\.ppp$/i,
  },
  {
    name: 'RISC OS Drawfile',
    matches: isDrawfile,
    loadReader: async () => (await import('../formats/drawfile/read.ts')).readDrawfile,
    names: /,aff$/i,
  },
  // Last, because it has no signature.
  {
    name: 'RISC OS sprite file',
    matches: isSpriteFile,
    loadReader: async () => (await import('../formats/drawfile/read.ts')).readSpriteFile,
    names: /,ff9$/i,
  },
];

export function formatOf(bytes: Uint8Array): Format | undefined {
  return formats.find((format) => format.matches(bytes));
}

export function isNamedAsDocument(name: string): boolean {
  return formats.some(({ names }) => names?.test(name));
}

export type SideFileRow = SideFileType & { description: string };

const sideFileRows = formats.flatMap(({ name, sideFiles = [] }) =>
  sideFiles.map((type): SideFileRow => ({
    ...type,
    description: type.kind === 'part' ? 'part of another document' : `side file of a ${name} file`,
  })),
);

export function sideFileNamed(name: string): SideFileRow | undefined {
  return sideFileRows.find(({ names }) => names?.test(name));
}

export function sideFileOf(file: SourceFile): SideFileRow | undefined {
  const named = sideFileNamed(file.name);
  // A document that has lost its topics looks like a leftover, and must not pass in silence.
  if (named || isNamedAsDocument(file.name)) return named;
  return sideFileRows.find(({ matches }) => matches?.(file.bytes));
}

const loadPictureReader = async (): Promise<Reader> =>
  (await import('../formats/picture/read.ts')).readLoosePicture;

/** These mostly lie about as parts of other documents, so they are published only when named. */
const pictureFormats: readonly Format[] = [
  { name: 'Windows bitmap', matches: isBmp, loadReader: loadPictureReader },
  { name: 'Windows metafile', matches: isWmf, loadReader: loadPictureReader },
];

export function pictureFormatOf(bytes: Uint8Array): Format | undefined {
  return pictureFormats.find((format) => format.matches(bytes));
}
