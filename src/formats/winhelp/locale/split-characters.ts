/**
 * A word processor that knew nothing of double-byte text took some bytes for curly quotes or
 * dashes, and set them in a Western font. The two halves of a character then lie in two runs.
 */

import { decode, isAscii, isDoubleByte, latin1, WESTERN } from '../../../text/code-pages.ts';
import { endsInLeadByte, isSound } from '../../../text/double-byte.ts';
import type { Item, Run } from '../records/display.ts';
import type { Decoding } from './decoding.ts';
import { likelihood } from './likelihood.ts';
import type { FaceOfFont } from './topic-encodings.ts';

interface Source {
  decoding: Decoding;
  /** The topic's double-byte code page. */
  encoding: string;
  faceOf: FaceOfFont;
}

/** How many bytes after the cut are looked at. */
const REACH = 24;
const SPACE = Uint8Array.of(0x20);
const ANY_TRAIL = Uint8Array.of(0xa4);
/** The bytes of Western opening quotes, each with its closing one. */
const CLOSING_QUOTES: Readonly<Record<number, number>> = { 0x91: 0x92, 0x93: 0x94 };
/** What it adds to the score of a Western quote that it is one of a pair, or takes that it is not. */
const PAIR_BONUS = 4;
/** For the steps from wide characters to Western signs and back. */
const INTERRUPTION = -2.7;

/** Signs that do stand side by side. */
const MARKS = /[©®\xa0]|^(?:“”|‘’|”“|’‘|™[”’]|[—–…•]+)$/;

const join = (...parts: Uint8Array[]): Uint8Array => Buffer.concat(parts);

const isWide = ({ font }: Run, { decoding, faceOf }: Source): boolean =>
  isDoubleByte(decoding.encodingOf(faceOf(font)) ?? '');

/** The stretches of a line in which nothing that takes room stands between the runs. */
function stretchesOf(items: Item[], source: Source): Run[][] {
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
  isPaired: boolean,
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
  const asSign =
    (likelihood(join(lead, SPACE), WESTERN) ?? 0) + (isPaired ? PAIR_BONUS : -PAIR_BONUS);
  return score(whole(join(lead, after))) > score(SPACE, whole(after)) + asSign;
}

function endsInFirstHalf(runs: Run[], at: number, source: Source, trustsPairs: boolean): boolean {
  const partner = trustsPairs ? partnerOf(runs, at, source) : undefined;
  const end = partner !== undefined && partner > at ? partner : at + REACH;
  const tails = runs.slice(Math.max(0, at - 1), at + 1).map(({ bytes }) => bytes.subarray(-3));
  const after = following(runs.slice(at + 1, end));
  return isFirstHalf(join(...tails).subarray(-3), after, source.encoding, partner !== undefined);
}

/** Both halves of a character may have passed for signs, and make a Western run of their own. */
function isWholeCharacters(bytes: Uint8Array, encoding: string): boolean {
  if (bytes.length < 2 || bytes.some((byte) => byte < 0x80) || !isSound(bytes, encoding))
    return false;
  const word = join(bytes, SPACE);
  return (
    (likelihood(word, encoding) ?? 0) > (likelihood(word, WESTERN) ?? 0) + INTERRUPTION &&
    !MARKS.test(decode(bytes, WESTERN))
  );
}

/** The text of each run that gives or takes half a character. */
function joinStretch(runs: Run[], source: Source, trustsPairs: boolean): Map<Run, string> {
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
      endsInFirstHalf(runs, at, source, trustsPairs);
    const rest = isSplit ? own.subarray(0, -1) : own;
    // A join that breaks a sound run was none.
    if (shared && isSound(run.bytes, encoding) && !isSound(rest, encoding)) return new Map();
    if (!isWide(run, source) && isWholeCharacters(rest, encoding)) {
      texts.set(run, shared + decode(rest, encoding));
    } else if (shared || isSplit) {
      texts.set(run, shared + decoding.run(rest, faceOf(run.font)));
    }
    shared = isSplit ? decode(join(own.subarray(-1), next.bytes.subarray(0, 1)), encoding) : '';
  }
  return texts;
}

/** Adds to `texts` the runs of a line that give or take half a character. */
export function joinSplitCharacters(items: Item[], source: Source, texts: Map<Run, string>): void {
  if (items.length < 2) return;
  for (const runs of stretchesOf(items, source)) {
    // Where one character is split, what looks like a pair of quotes is likely two more.
    if (joinStretch(runs, source, true).size === 0) continue;
    for (const [run, text] of joinStretch(runs, source, false)) texts.set(run, text);
  }
}
