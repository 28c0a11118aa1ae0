import type { AssetStore } from '../model/assets.ts';
import type { Book } from '../model/book.ts';
import type { Block, Picture } from '../model/nodes.ts';
import type { ReadContext, SourceFile } from '../model/reader.ts';

/** A picture file as a book of one topic, which joins the gallery of its folder. */
export function bookOfPicture(
  { hotspots, ...picture }: Picture,
  assets: AssetStore,
  { path, stem: title }: SourceFile,
  { defaultLanguage, language = defaultLanguage }: ReadContext,
): Book {
  const preview: Picture = { ...picture, alt: title };
  const { asset, width, height, alt } = picture;
  const shown: Block = hotspots
    ? { type: 'paragraph', format: { spaceAbove: 16 }, children: [{ ...preview, hotspots }] }
    : { type: 'drawing', asset, width, height, name: title, lines: alt ? [alt] : [] };
  return {
    source: path,
    name: title,
    title,
    language,
    topics: [
      { id: title, title, content: { type: 'root', layout: 'designed', children: [shown] } },
    ],
    start: title,
    assets: assets.list(),
    preview,
    loose: true,
  };
}
