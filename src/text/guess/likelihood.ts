/**
 * Scores how likely some words are in a code page, as a natural logarithm. Two things count: how
 * common each character is, and what stands next to what. All scores account for the same bytes,
 * so they can be compared.
 */

import { decode } from '../code-pages.ts';
import { cached } from '../../model/collections.ts';
import {
  DOUBLE_BYTE_PROFILES,
  type DoubleByteProfile,
  SINGLE_BYTE_PROFILES,
  type SingleByteProfile,
} from './profiles.ts';

/** `gap` is any ASCII character that is no letter. `native` is a letter of another alphabet. */
type Kind = 'ascii' | 'gap' | 'sign' | 'accented' | 'native' | 'wide';

const UNLIKELY = 0.002;
/** The chance that one kind follows another. Pairs within ASCII are alike in every code page. */
const FOLLOWS: Readonly<Record<Kind, Partial<Record<Kind, number>>>> = {
  ascii: { ascii: 1, gap: 1, sign: 0.03, accented: 0.08, wide: 0.02 },
  gap: { ascii: 1, gap: 1, sign: 0.1, accented: 0.06, native: 0.4, wide: 0.4 },
  sign: { ascii: 0.4, gap: 0.5, sign: 0.03, accented: 0.02, native: 0.3 },
  accented: { ascii: 0.65, gap: 0.25, sign: 0.01, accented: 0.1 },
  native: { gap: 0.18, sign: 0.01, native: 0.8 },
  wide: { ascii: 0.03, gap: 0.17, wide: 0.8 },
};

const COMMON_SIGNS = '‘’“”„•–—…©®™°«»·´§¿¡€£±×µ\u00ad،؛؟';
const Chance = {
  commonSign: 0.08,
  otherSign: 0.004,
  foreignLetter: 0.002,
  capital: 0.2,
  capitalInsideWord: 0.005,
  rareWide: 1e-7,
  undefinedByte: 1e-7,
  /** Of any one ASCII character. Only code pages that take it for half a character are charged. */
  ascii: 1 / 30,
} as const;

const isAsciiLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;

const KINDS = Object.keys(FOLLOWS) as Kind[];
/** By the places of two kinds in `KINDS`. Every topic is scored, so logarithms are taken once. */
const STEPS = KINDS.map((from) => KINDS.map((to) => Math.log(FOLLOWS[from][to] ?? UNLIKELY)));
const ASCII = KINDS.indexOf('ascii');
const GAP = KINDS.indexOf('gap');
const WIDE = KINDS.indexOf('wide');
const step = (from: number, to: number): number => STEPS[from]?.[to] ?? 0;

interface Character {
  kind: number;
  /** What a sign beyond ASCII costs, and 0 for any other character. */
  signScore: number;
  /** The small form of a letter beyond ASCII. */
  letter?: string;
  isCapital: boolean;
  isSmall: boolean;
}

interface CodePageTable {
  characters: Character[];
  /** For each language, the score of each byte as a letter. */
  alphabets: Float64Array[];
}

const SPACE: Character = { kind: GAP, signScore: 0, isCapital: false, isSmall: false };
const tables = new Map<string, CodePageTable>();

function charactersOf({ encoding, isLatin }: SingleByteProfile): Character[] {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  return [...decode(everyByte, encoding)].map((text, byte) => {
    const isLetter = /[\p{L}\p{M}]/u.test(text) && !/[µªºˆˇƒ]/.test(text);
    const [asciiKind, highKind]: [Kind, Kind] = isLetter
      ? ['ascii', isLatin ? 'accented' : 'native']
      : ['gap', 'sign'];
    // The small form of the Turkish dotted capital is plain ASCII.
    const small = text === 'İ' ? text : text.toLowerCase();
    return {
      kind: KINDS.indexOf(byte < 0x80 ? asciiKind : highKind),
      signScore: byte >= 0x80 && !isLetter ? Math.log(signChance(small)) : 0,
      letter: byte >= 0x80 && isLetter ? small : undefined,
      isCapital: /\p{Lu}/u.test(text),
      isSmall: /\p{Ll}/u.test(text),
    };
  });
}

function signChance(sign: string): number {
  if (sign === '\ufffd') return Chance.undefinedByte;
  return COMMON_SIGNS.includes(sign) ? Chance.commonSign : Chance.otherSign;
}

/** Frequencies fall off about geometrically with rank. */
function letterScores(characters: Character[], alphabet: string): Float64Array {
  const ratio = Math.exp(-3.5 / Math.max(alphabet.length, 6));
  const commonest = (1 - ratio) / (1 - ratio ** alphabet.length);
  return Float64Array.from(characters, ({ letter }) => {
    if (letter === undefined) return 0;
    const rank = alphabet.indexOf(letter);
    return Math.log(rank < 0 ? Chance.foreignLetter : commonest * ratio ** rank);
  });
}

function tableOf(profile: SingleByteProfile): CodePageTable {
  return cached(tables, profile.encoding, () => {
    const characters = charactersOf(profile);
    const alphabets = profile.alphabets.map((alphabet) => letterScores(characters, alphabet));
    return { characters, alphabets };
  });
}

function singleByteScore(words: Uint8Array, profile: SingleByteProfile): number {
  const { characters, alphabets } = tableOf(profile);
  let score = 0;
  let last = SPACE;
  for (let at = 0; at < words.length; at++) {
    const character = characters[words[at] ?? 0] ?? last;
    score += step(last.kind, character.kind) + character.signScore;
    if (character.isCapital && !last.isCapital && character.letter !== undefined) {
      score += Math.log(last.isSmall ? Chance.capitalInsideWord : Chance.capital);
    }
    last = character;
  }
  let bestAlphabet = -Infinity;
  for (const scores of alphabets) {
    let sum = 0;
    for (let at = 0; at < words.length; at++) sum += scores[words[at] ?? 0] ?? 0;
    bestAlphabet = Math.max(bestAlphabet, sum);
  }
  return score + bestAlphabet;
}

function pairChance(lead: number, trail: number, profile: DoubleByteProfile): number {
  const code = (lead << 8) | trail;
  const block = profile.blocks.find(([first, last]) => code >= first && code <= last);
  const chance = block && trail >= profile.firstTrail ? block[3] / block[2] : Chance.rareWide;
  return trail < 0x80 ? chance / Chance.ascii : chance;
}

function doubleByteScore(words: Uint8Array, profile: DoubleByteProfile): number {
  const [firstSingle, lastSingle, singleCount, singleShare] = profile.singles ?? [0, 0, 1, 0];
  let score = 0;
  let last = GAP;
  let wasSingle = false;
  for (let at = 0; at < words.length; at++) {
    const byte = words[at] ?? 0;
    const trail = words[at + 1] ?? 0;
    const isSingle = byte >= 0x80 && byte >= firstSingle && byte <= lastSingle;
    let kind = WIDE;
    if (byte < 0x80) {
      kind = isAsciiLetter(byte) ? ASCII : GAP;
    } else if (isSingle) {
      // Half-width kana are rare, but come in whole words.
      score += Math.log((wasSingle ? 0.5 : singleShare) / singleCount);
    } else if (trail < 0x40) {
      score += Math.log(Chance.undefinedByte);
    } else {
      score += Math.log(pairChance(byte, trail, profile));
      at++;
    }
    score += step(last, kind);
    last = kind;
    wasSingle = isSingle;
  }
  return score;
}

/** The code pages that can be told from text. */
export const GUESSABLE = [...SINGLE_BYTE_PROFILES, ...DOUBLE_BYTE_PROFILES].map(
  ({ encoding }) => encoding,
);

/** Each of the `words` is followed by a space. Undefined for a code page that is not guessable. */
export function likelihood(
  words: Uint8Array,
  encoding: string,
  singleByteProfiles = SINGLE_BYTE_PROFILES,
): number | undefined {
  const single = singleByteProfiles.find((profile) => profile.encoding === encoding);
  if (single) return singleByteScore(words, single);
  const double = DOUBLE_BYTE_PROFILES.find((profile) => profile.encoding === encoding);
  return double && doubleByteScore(words, double);
}
