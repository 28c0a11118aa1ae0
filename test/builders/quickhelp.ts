/** Writes QuickHelp databases. In a line, `**` toggles bold and `{label|target}` is a link. */

import { encode } from '../../src/text/code-pages.ts';
import { ByteWriter } from './byte-writer.ts';

const toBytes = (text, encoding) =>
  encode(text.replaceAll('◄', '\x11').replaceAll('►', '\x10'), encoding);

function writeLine(source, encoding) {
  const [text, styles, links] = [new ByteWriter(), new ByteWriter(), new ByteWriter()];
  source.split('**').forEach((run, index) => {
    const start = text.length;
    for (const [part, label, to] of run.matchAll(/\{([^{|]+)\|([^}]+)\}|./g)) {
      const first = text.length + 1;
      text.bytes(toBytes(label ?? part, encoding));
      if (to?.startsWith('#')) links.u8(first, text.length, 0).u16(0x8000 | Number(to.slice(1)));
      else if (to) links.u8(first, text.length).bytes(toBytes(to, encoding)).u8(0);
    }
    if (index > 0) styles.u8(index % 2);
    styles.u8(text.length - start);
  });
  if (links.length > 0) styles.u8(0xff).bytes(links);
  return new ByteWriter()
    .u8(text.length + 1)
    .bytes(text)
    .u8(styles.length + 1)
    .bytes(styles);
}

function withKeywordsAndRuns(bytes, keywords) {
  const parts = new RegExp(
    [...keywords.map((word) => `${word} ?`), '(.)\\1{3,200}', '.'].join('|'),
    'gs',
  );
  return Buffer.from(bytes)
    .toString('latin1')
    .match(parts)
    .flatMap((part) => {
      const [keyword, byte] = [keywords.indexOf(part.trimEnd()), part.charCodeAt(0)];
      if (keyword >= 0) return [part.endsWith(' ') ? 0x14 : 0x10, keyword];
      if (part.length > 1) return byte === 32 ? [0x18, part.length] : [0x19, byte, part.length];
      return byte >= 0x10 && byte <= 0x1a ? [0x1a, byte] : [byte];
    });
}

/** Every code has 8 bits, and is its symbol's bits turned over. */
function huffmanTree(nodes = [], depth = 0, code = 0) {
  const at = nodes.push(0x8000 | (code ^ 0xff)) - 1;
  if (depth === 8) return nodes;
  huffmanTree(nodes, depth + 1, 2 * code + 1);
  nodes[at] = 2 * nodes.length;
  return huffmanTree(nodes, depth + 1, 2 * code);
}

/** A topic is `{ contexts, text }`, or only its text. */
export function writeQuickHelp(given, options = {}) {
  const { name = 'test.hlp', encoding = 'cp437', keywords = [], huffman = true } = options;
  const topics = given.map((topic) => (typeof topic === 'string' ? { text: topic } : topic));
  const [names, map, words] = [new ByteWriter(), new ByteWriter(), new ByteWriter()];
  topics.forEach(({ contexts = [] }, index) => {
    for (const context of contexts) {
      names.bytes(toBytes(context, encoding)).u8(0);
      map.u16(index);
    }
  });
  for (const word of keywords) words.u8(word.length).latin1(word);
  const tree = new ByteWriter().u16(...(huffman ? huffmanTree() : []));
  const texts = topics.map(({ text }) => {
    const lines = new ByteWriter().bytes(
      ...text.split('\n').map((line) => writeLine(line, encoding)),
    );
    const packed = withKeywordsAndRuns(lines.done(), keywords);
    return new ByteWriter()
      .u16(lines.length)
      .bytes(packed.map((byte) => (huffman ? byte ^ 0xff : byte)));
  });

  let end = 0x46 + 4 * (topics.length + 1);
  const [namesAt, mapAt, wordsAt, treeAt, ...offsets] = [names, map, words, tree, ...texts].map(
    ({ length }) => (end += length) - length,
  );
  return new ByteWriter()
    .latin1('LN')
    .u16(2, 0, 0x3a, topics.length, map.length / 2, 78, 0)
    .latin1(name.padEnd(18, '\0'))
    .u32(
      0x46,
      namesAt,
      mapAt,
      words.length && wordsAt,
      tree.length && treeAt,
      offsets[0],
      0,
      0,
      end,
    )
    .u32(...offsets, end)
    .bytes(names, map, words, tree, ...texts)
    .done();
}
