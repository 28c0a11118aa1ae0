import type { Block, Figure, Inline, Picture } from '../../../model/nodes.ts';
import { tidy } from '../../../model/text.ts';
import { withPreview, type StoredFiles } from '../stored-files.ts';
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

function cropFigure({ image, ...area }: Crop, files: StoredFiles): Figure {
  const caption = tidy(image.name);
  const whole = files.picture(image.file, caption);
  const picture: Picture | undefined = whole && {
    ...whole,
    width: area.width,
    height: area.height,
    alt: caption,
    crop: { ...area, of: { width: image.width, height: image.height } },
  };
  return { type: 'figure', caption, children: [picture ?? { type: 'placeholder', name: caption }] };
}

export function groupBlocks({ name, crops }: Group, files: StoredFiles): Block[] {
  const heading: Block = {
    type: 'heading',
    depth: 2,
    children: [{ type: 'text', value: tidy(name) }],
  };
  if (crops.length === 0) return [heading];
  return [heading, { type: 'gallery', children: crops.map((crop) => cropFigure(crop, files)) }];
}
