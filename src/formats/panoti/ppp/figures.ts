import type { Block, Figure, Inline, Picture } from '../../../model/nodes.ts';
import { tidy } from '../../../model/text.ts';
import { withPreview, type StoredFiles } from '../stored-files.ts';
import type { Crop, Entry, Group } from './parse.ts';

function toNode(entry: Entry, name: string, files: StoredFiles): Inline {
  const { type, file, width, height } = entry;
  if (file.bytes.length === 0) return { type: 'placeholder', name };
  if (type === 'other') return files.download(file, name);
  if (type === 'image' || type === 'gif') {
    const picture = files.picture(file, name);
    if (picture) return { ...picture, alt: name, enlarged: picture.asset };
  }
  const preview = entry.preview && files.picture(entry.preview, `preview of ${name}`);
  if (type === 'video' || type === 'sound') {
    const node = files.mediaOrDownload(file, name);
    const isSized = node.type === 'media' && width > 0 && height > 0;
    return withPreview(isSized ? { ...node, width, height } : node, preview);
  }
  const download = type === 'animation' ? files.animation(file, name) : files.download(file, name);
  return withPreview(download, preview);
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
