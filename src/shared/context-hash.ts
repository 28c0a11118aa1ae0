/** Browsers run this too, to open a topic by the name that a program gave WinHelp. */

const IRREGULAR_WEIGHTS: Readonly<Record<number, number>> = {
  0x00: 0,
  0x21: 11, // !
  0x2e: 12, // .
  0x30: 10, // 0
  0x5b: 11, // [
  0x5c: 12, // \
  0x5d: 13, // ]
  0x5e: 14, // ^
  0x5f: 13, // _
  0xb4: 11,
};

function weight(byte: number): number {
  // Small letters weigh as much as capitals, and weights are signed bytes.
  const regular = byte >= 0x60 && byte < 0x80 ? byte - 0x50 : byte - 0x30;
  return IRREGULAR_WEIGHTS[byte] ?? (regular << 24) >> 24;
}

/** The key of a context name in `Book.contexts`. The name is given in the book's code page. */
export function contextHash(name: Uint8Array): number {
  if (name.length === 0) return 1;
  return name.reduce((hash, byte) => (Math.imul(hash, 43) + weight(byte)) | 0, 0);
}

/** The hash of a name that every code page spells alike, as those in a program's source are. */
export function hashOfPlainName(name: string): number | undefined {
  return /^[\w.]+$/.test(name) ? contextHash(new TextEncoder().encode(name)) : undefined;
}
