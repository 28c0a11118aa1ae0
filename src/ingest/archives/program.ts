/** Finds the archive in a self-extracting program, by looking only where such programs keep it. */

import { Cursor, hasSignature } from '../../binary/cursor.ts';
import { tailOf } from './source.ts';
import type { ByteSource } from './types.ts';
import { Signature, startOfZip } from './zip/detect.ts';

/** How far into a place the cabinet may start: after icons, dialogs, or a 16-bit program's code. */
const REACH = 256 * 1024;
/** A program with more code than this does something else than unpack itself. */
const LARGEST_STUB = 512 * 1024;
const HEADERS_LENGTH = 4096;
const DOS_HEADER_SIZE = 64;
const PAGE = 512;
const PE_HEADER_SIZE = 24;
const SECTION_SIZE = 40;
const HOLDS_CODE = 0x20;

interface Section {
  offset: number;
  size: number;
  isCode: boolean;
}

export function isProgram(head: Uint8Array): boolean {
  return head.length >= DOS_HEADER_SIZE && hasSignature(head, 'MZ');
}

/** The parts that the system loads: those of a 32-bit program, or else the one of a DOS program. */
function sectionsOf(head: Uint8Array): Section[] {
  const header = new Cursor(head);
  const start = header.seek(DOS_HEADER_SIZE - 4).u32();
  if (start + PE_HEADER_SIZE > head.length || !hasSignature(head, 'PE\0\0', start)) {
    const [lastPage, pages] = [header.seek(2).u16(), header.u16()];
    return [
      { offset: 0, size: Math.max(0, (pages - 1) * PAGE + (lastPage || PAGE)), isCode: false },
    ];
  }
  const count = header.seek(start + 6).u16();
  const table = new Cursor(head.subarray(start + PE_HEADER_SIZE + header.skip(12).u16()));
  const sections: Section[] = [];
  while (sections.length < count && table.remaining >= SECTION_SIZE) {
    const [size, offset, flags] = [table.skip(16).u32(), table.u32(), table.skip(12).u32()];
    sections.push({ offset, size, isCode: (flags & HOLDS_CODE) !== 0 });
  }
  return sections;
}

/** Whether a program is worth unpacking from its own archive, to look into it. */
export function mayExtractItself(head: Uint8Array): boolean {
  return (
    isProgram(head) && sectionsOf(head).every(({ isCode, size }) => !isCode || size <= LARGEST_STUB)
  );
}

/** Code that reads cabinets has the signature too, but not a whole header of version 1.3. */
function cabinetNear(program: ByteSource, offset: number): number | undefined {
  const { buffer, byteOffset, length } = program.read(offset, REACH);
  const bytes = Buffer.from(buffer, byteOffset, length);
  for (let at = 0; (at = bytes.indexOf('MSCF\0\0\0\0', at, 'latin1')) >= 0; at++) {
    if (hasSignature(bytes, '\0\0\0\0\x03\x01', at + 20)) return offset + at;
  }
  return undefined;
}

/** From the archive's first byte on. */
export function payloadOf(program: ByteSource): { isZip: boolean; source: ByteSource } | undefined {
  const head = program.read(0, HEADERS_LENGTH);
  if (!isProgram(head)) return undefined;
  const sections = sectionsOf(head);
  const end = Math.max(0, ...sections.map(({ offset, size }) => offset + size));
  // One that is cut short has lost its end, and shows only by its start.
  const zip =
    startOfZip(program) ??
    (hasSignature(program.read(end, 4), Signature.localHeader) ? end : undefined);
  if (zip !== undefined) return { isZip: true, source: tailOf(program, zip) };

  const [largest] = sections.toSorted((a, b) => b.size - a.size);
  const resources = sections.findLast(({ isCode, size }) => !isCode && size > HEADERS_LENGTH);
  for (const place of new Set([end, largest?.offset ?? 0, resources?.offset ?? 0, 0])) {
    const cabinet = cabinetNear(program, place);
    if (cabinet !== undefined) return { isZip: false, source: tailOf(program, cabinet) };
  }
  return undefined;
}
