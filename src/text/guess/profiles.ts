/** What text in each code page looks like, beyond ASCII. */

import { MAC_ROMAN, WESTERN } from '../code-pages.ts';

export interface SingleByteProfile {
  encoding: string;
  /** Whether its letters mix with those of ASCII in a word. */
  isLatin: boolean;
  /** The small letters of each language that uses it, the commonest first. */
  alphabets: string[];
}

/** The codes from `first` to `last`, how many characters they hold, and their share of a text. */
type Block = readonly [first: number, last: number, size: number, share: number];

export interface DoubleByteProfile {
  encoding: string;
  /** Bytes beyond ASCII that are characters by themselves. */
  singles?: Block;
  /** The lowest second byte of a character in `blocks`. */
  firstTrail: number;
  blocks: Block[];
}

const latin = (encoding: string, alphabets: string): SingleByteProfile => ({
  encoding,
  isLatin: true,
  alphabets: alphabets.split(' '),
});

const native = (encoding: string, ...alphabets: string[]): SingleByteProfile => ({
  encoding,
  isLatin: false,
  alphabets,
});

const WESTERN_ALPHABETS =
  'üäöß éèàêçôîùûâœëï óáíéñúü ãçáéíóõêúàâô èàùòéì óéàèíçòúï ëéïóè äöåé åøæé äõüöšž ðíáþæóöúýé ëç';

const CENTRAL_ALPHABETS = 'łęążóśćńź íáěéřžýčšůúňťďó áíčýžéúšťľôňäóďĺŕ áéóöőíüúű čšžćđ ăţşîâ';
const TURKISH = 'ıüşçğöİâî';
const BALTIC_ALPHABETS = 'šėųžįąūčę āēīšūņļžķģč äõüöšž';
const RUSSIAN = 'оеаинтсрвлкмдпуяыьзбгйчюжхшцщфэъё';
const GREEK = 'ατοειντρσπκμυληςίόέάγδήωύχθφώβξζψϊϋΐΰ';
const HEBREW = 'יוהלתמרבאשנפקעדחכםסצטגןזךףץ';

export const SINGLE_BYTE_PROFILES: readonly SingleByteProfile[] = [
  latin(WESTERN, WESTERN_ALPHABETS),
  latin(MAC_ROMAN, WESTERN_ALPHABETS),
  latin('windows-1250', CENTRAL_ALPHABETS),
  latin('windows-1254', TURKISH),
  latin('windows-1257', BALTIC_ALPHABETS),
  native(
    'windows-1251',
    RUSSIAN,
    'оаніиветркслдупмязьбгчйхцюжїєшщфґ',
    'аеоинтрсвкдплмзуъјябгчцжшщфйхњћљђџќѓѕю',
    'анеіыркотлсвдупмзяцьўбчгйэшхжюфё',
  ),
  native('windows-1253', GREEK),
  native('windows-1255', HEBREW),
  native(
    'windows-1256',
    'اليمتورنةدبعفسقكحأجهصطإخشىضزذغثئظءآؤ',
    'ايردنهوتمبسشلكکزفگپخعقجآحطصچضغظذثئژ',
  ),
  native('windows-874', 'านรอก่เงม้ัีลยวดทสตะิปบคหแขพไใืจชใุู็ำโ์ผถึซศณธฟษญภฐฉฝ๊ๆฎฏฤ'),
];

/** No Windows file is weighed against these. Of two that read a text alike, the first is taken. */
export const DOS_PROFILES: readonly SingleByteProfile[] = [
  ...['cp437', 'cp850', 'cp860', 'cp863', 'cp865'].map((name) => latin(name, WESTERN_ALPHABETS)),
  latin('cp852', CENTRAL_ALPHABETS),
  latin('cp857', TURKISH),
  latin('cp775', BALTIC_ALPHABETS),
  native('cp866', RUSSIAN),
  native('cp737', GREEK),
  native('cp869', GREEK),
  native('cp862', HEBREW),
];

export const DOUBLE_BYTE_PROFILES: readonly DoubleByteProfile[] = [
  {
    encoding: 'shift_jis',
    singles: [0xa1, 0xdf, 63, 0.03],
    firstTrail: 0x40,
    blocks: [
      [0x8140, 0x817e, 20, 0.1], // punctuation
      [0x8180, 0x829a, 150, 0.01], // signs, wide letters and digits
      [0x829f, 0x82f1, 50, 0.38], // hiragana
      [0x8340, 0x8396, 60, 0.22], // katakana
      [0x889f, 0x9872, 2965, 0.26], // common kanji
    ],
  },
  {
    encoding: 'euc-kr',
    firstTrail: 0xa1,
    blocks: [
      [0xa1a1, 0xa3fe, 200, 0.02], // signs
      [0xb0a1, 0xc8fe, 1200, 0.97], // syllables, of which about half are in use
      [0xcaa1, 0xfdfe, 4888, 0.01], // hanja
    ],
  },
  {
    encoding: 'gbk',
    firstTrail: 0xa1,
    blocks: [
      [0xa1a1, 0xa1bf, 15, 0.06], // punctuation
      [0xa3a1, 0xa3fe, 30, 0.05], // wide ASCII
      [0xb0a1, 0xd7f9, 3000, 0.88], // common hanzi
      [0xd8a1, 0xf7fe, 3008, 0.005],
    ],
  },
  {
    encoding: 'big5',
    firstTrail: 0x40,
    blocks: [
      [0xa140, 0xa17e, 20, 0.1], // punctuation
      // Common hanzi, which are in order of strokes: the simple ones are used most.
      [0xa440, 0xaffe, 1500, 0.52],
      [0xb040, 0xc67e, 3500, 0.37],
      [0xc940, 0xf9d5, 7652, 0.004],
    ],
  },
];
