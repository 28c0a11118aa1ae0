import type { Reporter } from '../../../model/diagnostics.ts';
import type { Block, Figure, Inline } from '../../../model/nodes.ts';
import { tidy } from '../../../model/text.ts';
import { sizeOf, withPreview, type StoredFiles } from '../stored-files.ts';
import type { Crop, Entry, Group } from './parse.ts';

const CONVERSIONS = {
  image: 'pictureOrDownload',
  gif: 'pictureOrDownload',
  video: 'mediaOrDownload',
  sound: 'mediaOrDownload',
  // PicturePaint's own animations have no published layout.
  animation: 'downloadOnly',
  other: 'download',
} as const;

function toNode(entry: Entry, name: string, files: StoredFiles): Inline {
  const { type, file, width, height } = entry;
  if (file.bytes.length === 0) return { type: 'placeholder', name };
  const node = files[CONVERSIONS[type]](file, name);
  if (node.type === 'picture') return { ...node, alt: name, enlarged: node.asset };
  const preview = entry.preview && files.picture(entry.preview, `preview of ${name}`);
  const isSized = node.type === 'media' && width > 0 && height > 0;
  return withPreview(isSized ? { ...node, width, height } : node, preview);
}

export function entryFigure(entry: Entry, files: StoredFiles): Figure {
  const caption = tidy(entry.name);
  return { type: 'figure', caption, children: [toNode(entry, caption, files)] };
}

/** A crop that reaches over the edge of its image is cut back. */
function toCropped(crop: Crop, name: string, files: StoredFiles, report: Reporter): Inline {
  const { x, y, image, offset } = crop;
  const whole = files.picture(image.file, name);
  if (!whole) return { type: 'placeholder', name };
  const of = sizeOf(whole, image);
  const size = {
    width: Math.min(crop.width, of.width - x),
    height: Math.min(crop.height, of.height - y),
  };
  if (size.width < crop.width || size.height < crop.height) {
    report.warn('damaged', `GroupItems has a crop that leaves "${name}"`, { offset });
  }
  if (size.width <= 0 || size.height <= 0) return { type: 'placeholder', name };
  return { ...whole, ...size, alt: name, enlarged: whole.asset, crop: { x, y, ...size, of } };
}

/** A group of nothing gets no section, but its name is the author's text and is kept. */
export function emptyGroupNames(groups: readonly Group[]): string[] {
  return groups.flatMap(({ name, crops }) => (crops.length === 0 && tidy(name)) || []);
}

export function groupBlocks({ name, crops }: Group, files: StoredFiles, report: Reporter): Block[] {
  if (crops.length === 0) return [];
  const figures = crops.map((crop): Figure => {
    const caption = tidy(crop.image.name);
    return { type: 'figure', caption, children: [toCropped(crop, caption, files, report)] };
  });
  const gallery: Block = { type: 'gallery', children: figures };
  const value = tidy(name);
  if (!value) return [gallery];
  return [{ type: 'heading', depth: 2, children: [{ type: 'text', value }] }, gallery];
}
