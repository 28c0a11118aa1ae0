import type { Topic } from '../../../model/book.ts';
import type { Figure, Inline } from '../../../model/nodes.ts';
import type { StoredFile } from '../record-reader.ts';
import type { Edition } from './edition.ts';
import { imageName, toPlayerFile } from './field-media.ts';
import { SALVAGE_ID } from './outline-tree.ts';
import { PlayerFlag, type FieldRecord } from './records.ts';

function filesOf({ content, settings }: FieldRecord): (StoredFile | undefined)[] {
  const images = content.type === 'image' ? content.images : [];
  const { posters = [], players = [] } = content.type === 'player' ? content : {};
  return [
    ...settings.map((setting) => setting.image?.image),
    ...[...images, ...posters].flatMap((image) => [image.display, image.original]),
    ...players.map(({ source }) => ('file' in source ? source.file : undefined)),
  ];
}

/** Pictures and recordings precede the pages, so they outlive the pages that a break costs. */
export function salvageFiles(title: string, edition: Edition): Topic | undefined {
  const { project, files } = edition;
  const lines = project.outlines.flatMap((outline) => outline.page ?? []);
  const shown = new Set(lines.flatMap((line) => line.fields.flatMap(filesOf)));
  const { displayImages, originalImages, downloadImages, fieldImages, playerFiles } = project;
  const nodes: Inline[] = [
    ...[...displayImages, ...originalImages, ...downloadImages, ...fieldImages]
      .filter((image) => !shown.has(image))
      .map((image) => files.pictureOrDownload(image, imageName(image))),
    ...playerFiles
      .filter((file) => !shown.has(file))
      .map((file) => toPlayerFile(file, { url: '', flags: PlayerFlag.repeat }, edition)),
  ];
  if (nodes.length === 0) return undefined;
  const children = nodes.map((node, index): Figure => ({
    type: 'figure',
    caption: String(index + 1),
    children: [node],
  }));
  return {
    id: SALVAGE_ID,
    title,
    content: { type: 'root', layout: 'flow', children: [{ type: 'gallery', children }] },
  };
}
