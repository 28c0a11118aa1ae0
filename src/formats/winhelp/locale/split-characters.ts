/**
 * A word processor that knew nothing of double-byte text took some bytes for curly quotes or
 * dashes, and set them in a Western font. The two halves of a character then lie in two runs.
 */

import { decode, isAscii, isDoubleByte, latin1, WESTERN } from '../../../text/code-pages.ts';
import { endsInLeadByte, isSound } from '../../../text/double-byte.ts';
import type { Item, Run } from '../records/display.ts';
import type { Decoding } from './decoding.ts';
import { likelihood } from '../../../text/guess/likelihood.ts';
import type { FaceOfFont } from './topic-encodings.ts';

interface Source {
  decoding: Decoding;
  /** The topic's double-byte code page. */
  encoding: string;
  faceOf: FaceOfFont;
}

export interface Line {
  items: Item[];
  source: Source;
}

interface Stretch {
  runs: Run[];
  source: Source;
}

/** How readily a Western sign is taken for half a character. */
type Readiness = 'wary' | 'fair' | 'eager';

/** How many bytes after the cut are looked at. */
const REACH = 24;
const SPACE = Uint8Array.of(0x20);
const ANY_TRAIL = Uint8Array.of(0xa4);
/** The bytes of Western opening quotes, each with its closing one. */
const CLOSING_QUOTES: Readonly<Record<number, number>> = { 0x91: 0x92, 0x93: 0x94 };
/** What it adds to the score of a Western quote that it is one of a pair, or takes that it is not. */
const PAIR_BONUS = 4;
/** What it adds to the score of any sign while nothing is known to be split. */
const WARY_BONUS = 2;
/** Of the stretches with loose bytes. With this many surely split, the rest are likely to be too. */
const DAMAGED_SHARE = 0.4;
/** For the steps from wide characters to Western signs and back. */
const INTERRUPTION = -2.7;

/** Signs that do stand side by side. */
const MARKS = /[©®\xa0]|^(?:“”|‘’|”“|’‘|™[”’])$/;
const RULES = /^[—–…•]+$/;

const join = (...parts: Uint8Array[]): Uint8Array => Buffer.concat(parts);

const isWide = ({ font }: Run, { decoding, faceOf }: Source): boolean =>
  isDoubleByte(decoding.encodingOf(faceOf(font)) ?? '');

/** The stretches of a line in which nothing that takes room stands between the runs. */
function stretchesOf(items: Item[], source: Source): Run[][] {
  if (items.length < 2) return [];
  const { decoding, faceOf } = source;
  const stretches: Run[][] = [[]];
  for (const item of items) {
    if (item.type === 'run' && decoding.encodingOf(faceOf(item.font))) stretches.at(-1)?.push(item);
    else if (item.type !== 'hotspot' && item.type !== 'hotspotEnd') stretches.push([]);
  }
  return stretches.filter((runs) => runs.length > 1 && runs.some((run) => isWide(run, source)));
}

/** The bytes of the runs after a cut, up to where both readings are in step again. */
function following(runs: Run[]): Uint8Array {
  const bytes = join(...runs.map(({ bytes }) => bytes.subarray(0, REACH))).subarray(0, REACH);
  const gap = bytes.findIndex((byte) => byte < 0x40);
  return gap < 0 ? bytes : bytes.subarray(0, gap);
}

/** Before version 4.0 no font has a charset, so a Western one shows only by what it holds. */
const isWestern = (run: Run, source: Source): boolean =>
  !isWide(run, source) || !/[\x80-\x90\x95-\xff]/.test(latin1(run.bytes));

/** The place of the Western run that closes the quote which ends run `at`, or opens it. */
function partnerOf(runs: Run[], at: number, source: Source): number | undefined {
  const quote = runs[at]?.bytes.at(-1) ?? 0;
  const step = quote in CLOSING_QUOTES ? 1 : -1;
  for (let other = at + step; Math.abs(other - at) < REACH; other += step) {
    const run = runs[other];
    if (run === undefined) break;
    if (isAscii(run.bytes) || !isWestern(run, source)) continue;
    const isPartner = run.bytes.some((byte) =>
      step > 0 ? CLOSING_QUOTES[quote] === byte : CLOSING_QUOTES[byte] === quote,
    );
    return isPartner ? other : undefined;
  }
  return undefined;
}

/** Whether the last of `bytes` reads better with those `after` it than as a Western sign. */
function isFirstHalf(
  bytes: Uint8Array,
  after: Uint8Array,
  encoding: string,
  signBonus: number,
): boolean {
  const lead = bytes.subarray(-1);
  const character = join(lead, after.subarray(0, 1));
  if (after.length === 0 || !isSound(character, encoding)) return false;
  // The end of the reach may cut a character of either reading.
  const whole = (text: Uint8Array): Uint8Array =>
    after.length === REACH && endsInLeadByte(text, encoding) ? join(text, ANY_TRAIL) : text;
  // Only the kind of the character before counts, so any wide one can stand for it.
  const before = bytes.subarray(0, -1).some((byte) => byte >= 0x80)
    ? character
    : bytes.subarray(-2, -1);
  const score = (...parts: Uint8Array[]): number =>
    likelihood(join(before, ...parts, SPACE), encoding) ?? 0;
  const asSign = (likelihood(join(lead, SPACE), WESTERN) ?? 0) + signBonus;
  return score(whole(join(lead, after))) > score(SPACE, whole(after)) + asSign;
}

/** Whether `bytes` open with a sound character whose second byte a join would leave as ASCII. */
function strandsAscii(bytes: Uint8Array, { encoding }: Source): boolean {
  const first = bytes.subarray(0, 2);
  return (
    endsInLeadByte(first.subarray(0, 1), encoding) &&
    isAscii(first.subarray(1)) &&
    isSound(first, encoding)
  );
}

function endsInFirstHalf({ runs, source }: Stretch, at: number, readiness: Readiness): boolean {
  const partner = readiness === 'eager' ? undefined : partnerOf(runs, at, source);
  const end = partner !== undefined && partner > at ? partner : at + REACH;
  const tails = runs.slice(Math.max(0, at - 1), at + 1).map(({ bytes }) => bytes.subarray(-3));
  const after = following(runs.slice(at + 1, end));
  if (readiness === 'wary' && (partner !== undefined || strandsAscii(after, source))) return false;
  const unpaired = readiness === 'wary' ? WARY_BONUS : -PAIR_BONUS;
  const bonus = partner === undefined ? unpaired : PAIR_BONUS;
  return isFirstHalf(join(...tails).subarray(-3), after, source.encoding, bonus);
}

/** Both halves of a character may have passed for signs, and make a Western run of their own. */
function isWholeCharacters(bytes: Uint8Array, encoding: string, readiness: Readiness): boolean {
  if (bytes.length < 2 || !isSound(bytes, encoding)) return false;
  const signs = decode(bytes, WESTERN);
  if (MARKS.test(signs)) return false;
  if (RULES.test(signs)) return readiness !== 'wary' && bytes.length === 2;
  const word = join(bytes, SPACE);
  return (likelihood(word, encoding) ?? 0) > (likelihood(word, WESTERN) ?? 0) + INTERRUPTION;
}

/** For a Western run. Undefined unless all that it has beyond ASCII is whole characters. */
function asWideText(bytes: Uint8Array, encoding: string, readiness: Readiness): string | undefined {
  const parts = latin1(bytes).match(/[\x80-\xff]+/g);
  const isWhole = (part: string): boolean =>
    isWholeCharacters(Buffer.from(part, 'latin1'), encoding, readiness);
  return parts?.every(isWhole) ? decode(bytes, encoding) : undefined;
}

function joinStretch(stretch: Stretch, readiness: Readiness): Map<Run, string> {
  const { runs, source } = stretch;
  const { decoding, encoding, faceOf } = source;
  const texts = new Map<Run, string>();
  /** The character whose second byte opens the run. */
  let shared = '';
  for (const [at, run] of runs.entries()) {
    const own = shared ? run.bytes.subarray(1) : run.bytes;
    const next = runs[at + 1];
    const isSplit =
      next !== undefined &&
      endsInLeadByte(own, encoding) &&
      (isWide(run, source) || isWide(next, source) || own.every((byte) => byte >= 0x80)) &&
      endsInFirstHalf(stretch, at, readiness);
    const rest = isSplit ? own.subarray(0, -1) : own;
    // A join that breaks a sound run was none.
    if (shared && isSound(run.bytes, encoding) && !isSound(rest, encoding)) return new Map();
    const wide = isWide(run, source) ? undefined : asWideText(rest, encoding, readiness);
    if (wide !== undefined || shared || isSplit) {
      texts.set(run, shared + (wide ?? decoding.run(rest, faceOf(run.font))));
    }
    shared = isSplit ? decode(join(own.subarray(-1), next.bytes.subarray(0, 1)), encoding) : '';
  }
  return texts;
}

function hasLooseBytes({ runs, source }: Stretch): boolean {
  return runs.some(
    (run) =>
      !isAscii(run.bytes) && (isWestern(run, source) || endsInLeadByte(run.bytes, source.encoding)),
  );
}

/**
 * The text of each run that gives or takes half a character. A real bullet or dash before a word
 * often reads as well, so doubtful cuts are joined only in a line or file that has sure ones.
 */
export function joinSplitCharacters(lines: Line[]): Map<Run, string> {
  const suspects = lines
    .flatMap(({ items, source }) => stretchesOf(items, source).map((runs) => ({ runs, source })))
    .filter(hasLooseBytes);
  const sure = new Set(suspects.filter((stretch) => joinStretch(stretch, 'wary').size > 0));
  const isDamaged = sure.size >= DAMAGED_SHARE * suspects.length;
  return new Map(
    (isDamaged ? suspects : [...sure]).flatMap((stretch) => [
      // Where one character is split, what looks like a pair of quotes is likely two more.
      ...joinStretch(stretch, sure.has(stretch) ? 'eager' : 'fair'),
    ]),
  );
}
