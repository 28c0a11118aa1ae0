/** A Drawfile or a sprite file as a loose book of one topic, which joins its folder's gallery. */

import { guessLanguage } from '../../text/language.ts';
import { AssetStore } from '../../model/assets.ts';
import type { Book } from '../../model/book.ts';
import type { Reporter } from '../../model/diagnostics.ts';
import type { Block, Picture } from '../../model/nodes.ts';
import type { ReadContext, Reader, SourceFile } from '../../model/reader.ts';
import { serializeSvg } from '../../pictures/svg.ts';
import { parseDrawfile } from './records/parse.ts';
import { readSprites } from './sprites/sprite-file.ts';
import { toSvg } from './svg/document.ts';

const WORDS_IN_PROSE = 8;
const SHORTEST_PROSE = 150;

/** Only sentences count: labels, names and the Greek letters of formulas would mislead. */
function languageOf(block: Block): string | undefined {
  if (block.type !== 'drawing') return undefined;
  const prose = block.lines.filter((line) => line.split(' ').length >= WORDS_IN_PROSE).join(' ');
  return prose.length < SHORTEST_PROSE ? undefined : guessLanguage(prose);
}

function looseBook(
  { path, stem }: SourceFile,
  { language, defaultLanguage }: ReadContext,
  { block, preview, assets }: { block: Block; preview: Picture; assets: AssetStore },
): Book {
  return {
    source: path,
    name: stem,
    title: stem,
    language: language ?? languageOf(block) ?? defaultLanguage,
    topics: [
      { id: stem, title: stem, content: { type: 'root', layout: 'designed', children: [block] } },
    ],
    assets: assets.list(),
    preview,
    loose: true,
  };
}

/** A file that shows nothing because it is damaged is not called empty. */
function noBooks(report: Reporter, message: string): Book[] {
  if (report.diagnostics.every(({ severity }) => severity === 'info')) {
    report.warn('empty-document', message);
  }
  return [];
}

export const readDrawfile: Reader = (file, context) => {
  const { report, encoding } = context;
  const drawing = toSvg(parseDrawfile(file.bytes, report), report, encoding);
  if (!drawing) return noBooks(report, 'is an empty drawing');
  const { tree, width, height, lines } = drawing;
  const assets = new AssetStore();
  const asset = assets.add(serializeSvg(tree), 'svg');
  const block: Block = { type: 'drawing', asset, name: file.stem, width, height, lines };
  const preview: Picture = { type: 'picture', asset, width, height };
  return [looseBook(file, context, { block, preview, assets })];
};

export const readSpriteFile: Reader = (file, context) => {
  const assets = new AssetStore();
  const figures = readSprites(file.bytes, assets, context.report);
  const [largest] = figures
    .flatMap(({ children }) => children)
    .filter((child) => child.type === 'picture')
    .sort((a, b) => b.width * b.height - a.width * a.height);
  if (!largest) return noBooks(context.report, 'holds no sprites');
  const { asset, width, height } = largest;
  const preview: Picture = { type: 'picture', asset, width, height };
  return [
    looseBook(file, context, { block: { type: 'gallery', children: figures }, preview, assets }),
  ];
};
