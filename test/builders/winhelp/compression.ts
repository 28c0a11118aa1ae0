/** LZ77 and the two schemes of phrases, written the plain way. */

import { bytes, raw } from './container.ts';

function longestMatch(data, at) {
  let best = { length: 0 };
  for (let distance = 1; distance <= Math.min(at, 4096); distance++) {
    let length = 0;
    while (length < 18 && at + length < data.length) {
      if (data[at + length] !== data[at + length - distance]) break;
      length += 1;
    }
    if (length > best.length) best = { length, distance };
  }
  return best;
}

/** With `literalsOnly`, the packed length follows from the length alone. */
export function packLz77(data, { literalsOnly = false } = {}) {
  const packed = bytes();
  for (let at = 0; at < data.length;) {
    const group = bytes();
    let flags = 0;
    for (let bit = 0; bit < 8 && at < data.length; bit++) {
      const { length, distance } = literalsOnly ? { length: 0 } : longestMatch(data, at);
      if (length >= 3) {
        flags |= 1 << bit;
        group.u16(((length - 3) << 12) | (distance - 1));
        at += length;
      } else {
        group.u8(data[at++]);
      }
    }
    packed.u8(flags).bytes(group);
  }
  return packed.done();
}

/** `layout` is '3.0', '3.1' or 'mvb'. */
export function oldPhrases(phrases, layout) {
  const text = raw(phrases.join(''));
  const file = bytes();
  if (layout === 'mvb') file.u16(0x800);
  file.u16(phrases.length, 0x100);
  if (layout !== '3.0') file.u32(text.length);
  if (layout === 'mvb') file.zeros(30);
  let offset = 2 * (phrases.length + 1);
  file.u16(offset, ...phrases.map(({ length }) => (offset += length)));
  return {
    files: { '|Phrases': file.bytes(layout === '3.0' ? text : packLz77(text)) },
    pack: (source) =>
      packText(source, phrases, (number, rest) => {
        const space = Number(rest[0] === ' ');
        const code = 2 * number + space;
        return { code: [1 + (code >> 8), code], skip: space };
      }),
  };
}

export function hallPhrases(phrases, lowBits = 2) {
  const text = raw(phrases.join(''));
  const image = packLz77(text);
  const stored = image.length < text.length ? image : text;
  const bits = phrases.flatMap(({ length }) => [
    ...new Array((length - 1) >> lowBits).fill(1),
    0,
    ...Array.from({ length: lowBits }, (_, bit) => ((length - 1) >> bit) & 1),
  ]);
  const index = bytes()
    .u32(1, phrases.length, 0, text.length, stored.length, 0)
    .u16(lowBits, 0x4a00);
  for (let at = 0; at < bits.length; at += 8) {
    index.u8(bits.slice(at, at + 8).reduce((byte, bit, place) => byte | (bit << place), 0));
  }
  const phrase = (number) => ({
    code: number < 128 ? [number << 1] : [(((number - 128) >> 8) << 2) | 1, number - 128],
  });
  const other = (rest) => {
    const [run] = /^(?: {1,16}|\0{1,16})/.exec(rest) ?? [];
    if (!run) return { code: [3, rest.charCodeAt(0)], length: 1 };
    return { code: [((run.length - 1) << 4) | (run[0] === ' ' ? 7 : 15)], length: run.length };
  };
  return {
    files: { '|PhrIndex': index.align(4), '|PhrImage': stored },
    pack: (source) => packText(source, phrases, phrase, other),
  };
}

const literal = (rest) => ({ code: [rest.charCodeAt(0)], length: 1 });

/** A text is stored as it is unless packing makes it shorter. */
function packText(source, phrases, codeOfPhrase, codeOfOther = literal) {
  const packed = bytes();
  for (let rest = Buffer.from(source).toString('latin1'); rest !== '';) {
    const number = phrases.findIndex((phrase) => rest.startsWith(phrase));
    const afterPhrase = rest.slice(phrases[number]?.length);
    const {
      code,
      skip = 0,
      length,
    } = number < 0 ? codeOfOther(rest) : codeOfPhrase(number, afterPhrase);
    packed.u8(...code);
    rest = number < 0 ? rest.slice(length) : afterPhrase.slice(skip);
  }
  return packed.length < source.length ? packed.done() : source;
}
