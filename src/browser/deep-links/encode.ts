/** Browsers only decode legacy code pages, so this tries every sequence of one or two bytes. */
function bytesByCharacter(decoder: TextDecoder): Map<string, number[]> {
  const table = new Map<string, number[]>();
  const learn = (...bytes: number[]): void => {
    const character = decoder.decode(Uint8Array.from(bytes));
    if (character.length === 1 && !table.has(character)) table.set(character, bytes);
  };
  for (let byte = 0; byte < 0x100; byte += 1) learn(byte);
  for (let pair = 0x8140; pair < 0xff00; pair += 1) learn(pair >> 8, pair & 0xff);
  return table;
}

/** A context name as the help compiler saw it; undefined if the code page cannot spell it. */
export function encodeName(name: string, encoding = 'windows-1252'): Uint8Array | undefined {
  if (/^[ -~]*$/.test(name) || encoding === 'utf-8') return new TextEncoder().encode(name);
  let table: Map<string, number[]>;
  try {
    table = bytesByCharacter(new TextDecoder(encoding));
  } catch {
    return undefined;
  }
  const bytes = [...name.normalize()].flatMap((character) => table.get(character) ?? -1);
  return bytes.includes(-1) ? undefined : Uint8Array.from(bytes);
}
