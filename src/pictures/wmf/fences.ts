/**
 * Equation Editor builds tall brackets from pieces, in Symbol or in its own font Fences. No font
 * that a browser has would make the pieces meet, so they are drawn as lines.
 */

/** The middle of a glyph's stroke, in thousandths of the em, with y downwards from the baseline. */
export interface FencePiece {
  path: string;
  advance: number;
  /** 0 where the path is an outline to fill. */
  thickness: number;
  /** The closing piece is the opening one, mirrored. */
  isMirrored: boolean;
}

/** The opening character, the closing one, the advance and the path. */
type Row = readonly [string, string, number, string];

const SYMBOL: readonly Row[] = [
  ['⎛', '⎞', 384, 'M400-915C170-650 66-350 66 90'],
  ['⎜', '⎟', 384, 'M66-925V85'],
  ['⎝', '⎠', 384, 'M66-925C66-350 170 0 400 270'],
  ['⎡', '⎤', 384, 'M349-890H40V80'],
  ['⎢', '⎥', 384, 'M40-925V80'],
  ['⎣', '⎦', 384, 'M40-925V45H349'],
  ['⎧', '⎫', 494, 'M445-900Q247-880 247-620V85'],
  ['⎨', '⎬', 494, 'M247-935V-700Q247-470 30-425Q247-380 247-150V85'],
  ['⎩', '⎭', 494, 'M247-935V-230Q247 30 445 50'],
  ['⎪', '', 494, 'M247-935V85'],
  ['⌠', '', 686, 'M640-810C560-980 343-950 343-450V88'],
  ['⎮', '', 686, 'M343-975V88'],
  ['⌡', '', 686, 'M343-920V-380C343 120 126 150 46-20'],
];

/** Limits are placed to fit Symbol's sum and product, and those of other fonts hang lower. */
const SYMBOL_OPERATORS: readonly Row[] = [
  [
    '∑',
    '',
    713,
    'M14-752H640L655-560H630Q615-700 480-705H175L450-345 140 20H520Q640 20 668-115H695L650 108H14V85L360-305 14-730Z',
  ],
  [
    '∏',
    '',
    823,
    'M25-751H803V-722Q700-722 700-620V-30Q700 72 803 72V101H495V72Q598 72 598-30V-700H230V-30Q230 72 333 72V101H25V72Q128 72 128-30V-620Q128-722 25-722Z',
  ],
];

/** Whole brackets grow letter by letter, about the axis of the formula. */
function growing(opening: string, closing: string, draw: (reach: number) => string): Row[] {
  return [...opening].map((letter, index) => [
    letter,
    closing.charAt(index),
    191,
    draw(330 + 50 * index),
  ]);
}

const FENCES: readonly Row[] = [
  ['F', 'I', 191, 'M180-470C80-340 40-200 40 0V40'],
  ['G', 'J', 191, 'M40-440V40'],
  ['H', 'K', 191, 'M40-400V-350C40-150 80-10 180 120'],
  ['L', 'O', 191, 'M180-455H40V40'],
  ['M', 'P', 191, 'M40-440V40'],
  ['N', 'Q', 191, 'M40-400V105H180'],
  ['R', 'U', 250, 'M230-460Q125-450 125-320V0'],
  ['S', 'V', 250, 'M125-440V-320Q125-200 20-175Q125-150 125-30V60'],
  ['T', 'W', 250, 'M125-400V-30Q125 100 230 110'],
  ['|', '', 250, 'M125-440V40'],
  ['X', '', 340, 'M320-400C280-500 170-480 170-230V40'],
  ['Y', '', 340, 'M170-440V40'],
  ['Z', '', 340, 'M170-400V-120C170 130 60 150 20 50'],
  ['z', '', 300, 'M290-540C240-640 170-600 155-180S70 280 20 180'],
  ...growing('abcde', 'fghij', (reach) => `M165${-150 - reach}q-250 ${reach} 0 ${2 * reach}`),
  ...growing('klmno', 'pqrst', (reach) => {
    const straight = reach - 160;
    return `M175${-150 - reach}q-75 0-75 80v${straight}q0 80-80 80q80 0 80 80v${straight}q0 80 75 80`;
  }),
];

function piecesOf(rows: readonly Row[], thickness: number): Map<string, FencePiece> {
  return new Map<string, FencePiece>(
    rows.flatMap(([opening, closing, advance, path]) => [
      [closing, { path, advance, thickness, isMirrored: true }],
      [opening, { path, advance, thickness, isMirrored: false }],
    ]),
  );
}

const PIECES = new Map([
  ['symbol', new Map([...piecesOf(SYMBOL, 66), ...piecesOf(SYMBOL_OPERATORS, 0)])],
  ['fences', piecesOf(FENCES, 33)],
]);

/** `face` is in lower case. */
export function fencePiece(face: string, character: string): FencePiece | undefined {
  return PIECES.get(face)?.get(character);
}
