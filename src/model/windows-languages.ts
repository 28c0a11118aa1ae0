/** Windows' numbers and short names for languages. Files declare the first; file names hold both. */

export interface WindowsLanguage {
  /** A primary language id, or whole LCIDs where a variant differs from the rest. */
  ids: number[];
  tag: string;
  codePage: number;
  /** Windows' three letters for each of its regions, then those of ISO 639-2 that differ. */
  abbreviations: string[];
}

const PRIMARY_LANGUAGE_BITS = 0x3ff;

type Row = readonly [ids: number | number[], tag: string, codePage: number, abbreviations: string];

const ROWS: readonly Row[] = [
  [0x01, 'ar', 1256, 'ara ari are arl arg arm art aro ary ars arj arb ark aru arh arq'],
  [0x02, 'bg', 1251, 'bgr bul'],
  [0x03, 'ca', 1252, 'cat'],
  [0x04, 'zh-CN', 936, 'chs zhi chi zho'],
  [[0x0404, 0x0c04, 0x1404], 'zh-TW', 950, 'cht zhh zhm chi zho'],
  [0x05, 'cs', 1250, 'csy ces cze'],
  [0x06, 'da', 1252, 'dan'],
  [0x07, 'de', 1252, 'deu des dea del dec ger'],
  [0x08, 'el', 1253, 'ell gre'],
  [0x09, 'en', 1252, 'enu eng ena enc enz eni ens enj enb enl ent enw enp'],
  [
    0x0a,
    'es',
    1252,
    'esp esm esn esg esc esa esd esv eso esr ess esf esl esy esz esb ese esh esi esu spa',
  ],
  [0x0b, 'fi', 1252, 'fin'],
  [0x0c, 'fr', 1252, 'fra frb frc frs frl frm fre'],
  [0x0d, 'he', 1255, 'heb'],
  [0x0e, 'hu', 1250, 'hun'],
  [0x0f, 'is', 1252, 'isl ice'],
  [0x10, 'it', 1252, 'ita its'],
  [0x11, 'ja', 932, 'jpn'],
  [0x12, 'ko', 949, 'kor'],
  [0x13, 'nl', 1252, 'nld nlb dut'],
  [0x14, 'nb', 1252, 'nor non nob'],
  [0x0814, 'nn', 1252, 'non nor nno'],
  [0x15, 'pl', 1250, 'plk pol'],
  [0x16, 'pt', 1252, 'ptb ptg por'],
  [0x18, 'ro', 1250, 'rom ron rum'],
  [0x19, 'ru', 1251, 'rus'],
  [0x1a, 'hr', 1250, 'hrv hrb'],
  [0x081a, 'sr', 1250, 'srl srp'],
  [0x0c1a, 'sr', 1251, 'srb'],
  [0x141a, 'bs', 1250, 'bsb bos'],
  [0x1b, 'sk', 1250, 'sky slk slo'],
  [0x1c, 'sq', 1250, 'sqi alb'],
  [0x1d, 'sv', 1252, 'sve svf swe'],
  [0x1e, 'th', 874, 'tha'],
  [0x1f, 'tr', 1254, 'trk tur'],
  [0x20, 'ur', 1256, 'urd'],
  [0x21, 'id', 1252, 'ind'],
  [0x22, 'uk', 1251, 'ukr'],
  [0x23, 'be', 1251, 'bel'],
  [0x24, 'sl', 1250, 'slv'],
  [0x25, 'et', 1257, 'eti est'],
  [0x26, 'lv', 1257, 'lvi lav'],
  [0x27, 'lt', 1257, 'lth lit'],
  [0x29, 'fa', 1256, 'far fas per'],
  [0x2a, 'vi', 1258, 'vit vie'],
  [0x2c, 'az', 1254, 'aze'],
  [0x2d, 'eu', 1252, 'euq eus baq'],
  [0x2f, 'mk', 1251, 'mki mkd mac'],
  [0x36, 'af', 1252, 'afk afr'],
  [0x38, 'fo', 1252, 'fos fao'],
  [0x3e, 'ms', 1252, 'msl msb msa may'],
  [0x3f, 'kk', 1251, 'kkz kaz'],
  [0x41, 'sw', 1252, 'swk swa'],
  [0x56, 'gl', 1252, 'glc glg'],
];

export const WINDOWS_LANGUAGES: readonly WindowsLanguage[] = ROWS.map(
  ([ids, tag, codePage, abbreviations]) => ({
    ids: [ids].flat(),
    tag,
    codePage,
    abbreviations: abbreviations.split(' '),
  }),
);

export function windowsLanguageOf(lcid: number): WindowsLanguage | undefined {
  const withId = (id: number): WindowsLanguage | undefined =>
    WINDOWS_LANGUAGES.find(({ ids }) => ids.includes(id));
  return withId(lcid) ?? withId(lcid & PRIMARY_LANGUAGE_BITS);
}
