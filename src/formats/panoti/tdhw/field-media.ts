/** The pictures and players in fields. */

import type { Decoration, Inline, Media, Picture, Size } from '../../../model/nodes.ts';
import { webAddress } from '../../../model/targets.ts';
import { withPreview } from '../stored-files.ts';
import { argbColor, opaqueColor, scale } from '../text-style.ts';
import { scalePoint, scaleSize } from './boxes.ts';
import type { Edition } from './edition.ts';
import {
  FieldFlag,
  ImageFlag,
  PlayerFlag,
  type FieldSetting,
  type ImageContent,
  type ImageRecord,
  type PlayerContent,
  type PlayerFileRecord,
  type PlayerType,
} from './records.ts';

const UNNAMED_PLAYER_FILES = {
  sound: 'sound',
  video: 'video',
  gif: 'animation.gif',
  animation: 'animation.tda',
} as const;

/** Only the last part of a stored path: the rest tells of the author's disk. */
function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

export function imageName(image: ImageRecord, url = ''): string {
  return baseName(image.path) || baseName(url) || 'picture';
}

/** The largest size of the same shape that fits in `room`. */
export function fit(size: Size, room: Size): Size {
  const factor = Math.max(size.width / room.width, size.height / room.height);
  return scaleSize(size, factor);
}

export function toPoster(content: ImageContent, { files }: Edition): Picture | undefined {
  const { display, url } = content;
  return display && files.picture(display, imageName(display, url));
}

export function toImage(content: ImageContent, size: Size, edition: Edition): Inline {
  const { files } = edition;
  const { flags, url, display, original } = content;
  const originalPicture = (): Picture | undefined =>
    original && files.picture(original, imageName(display ?? original, url));
  const picture = toPoster(content, edition) ?? originalPicture();
  if (!picture) {
    const image = display ?? original;
    return image
      ? files.download(image, imageName(image, url))
      : { type: 'placeholder', name: baseName(url) || 'picture' };
  }
  const enlarges = flags & (ImageFlag.fullscreen | ImageFlag.expanded);
  return {
    ...picture,
    ...size,
    ...(enlarges && { enlarged: (originalPicture() ?? picture).asset }),
  };
}

export function toPlayerFile(file: PlayerFileRecord, url: string, { files }: Edition): Inline {
  const name = baseName(url) || UNNAMED_PLAYER_FILES[file.type];
  if (file.type === 'gif') return files.pictureOrDownload(file, name);
  return file.type === 'animation'
    ? files.animation(file, name)
    : files.mediaOrDownload(file, name);
}

function toRemotePlayer(type: PlayerType, path: string, { report }: Edition): Inline {
  const url = webAddress(path);
  const name = baseName(path) || UNNAMED_PLAYER_FILES[type];
  if (!url?.startsWith('http')) {
    report.warn('unsupported-feature', `a player names "${path}", which is not on the web`);
    return { type: 'placeholder', name };
  }
  if (type === 'sound' || type === 'video') {
    return { type: 'media', kind: type === 'sound' ? 'audio' : 'video', source: { url }, name };
  }
  // A picture would be fetched from the other host unasked, so it stays a link.
  return { type: 'link', target: { kind: 'web', url }, children: [{ type: 'text', value: name }] };
}

function playbackOf({ flags, color }: PlayerContent): Partial<Media> {
  const controls = [
    ['timeline', PlayerFlag.position],
    ['volume', PlayerFlag.volume],
    ['fullscreen', PlayerFlag.fullscreen | PlayerFlag.expanded],
  ] as const;
  const hiddenControls = controls.filter(([, flag]) => !(flags & flag)).map(([name]) => name);
  return {
    background: opaqueColor(color),
    ...(flags & PlayerFlag.repeat && { loop: true }),
    ...(hiddenControls.length > 0 && { hiddenControls }),
  };
}

export function toPlayer(
  player: PlayerContent,
  poster: ImageContent | undefined,
  size: Size,
  edition: Edition,
): Inline {
  const { source, url } = player;
  const node =
    'remote' in source
      ? toRemotePlayer(source.remote, url, edition)
      : source.file && toPlayerFile(source.file, url, edition);
  if (!node) return { type: 'placeholder', name: baseName(url) || 'player' };
  if (node.type === 'picture') return { ...node, ...fit(node, size) };

  const preview = poster && toPoster(poster, edition);
  const fitted = preview && { ...preview, ...fit(preview, size) };
  if (node.type === 'media')
    return withPreview({ ...node, ...size, ...playbackOf(player) }, fitted);
  if (node.type === 'download') return withPreview(node, fitted);
  if (node.type === 'link' && fitted) return { ...node, children: [fitted, ...node.children] };
  return node;
}

export function toDecoration(setting: FieldSetting, edition: Edition): Decoration | undefined {
  const { flags, image: use, imageShadow } = setting;
  const image = use?.image;
  const picture = image && edition.files.picture(image, imageName(image));
  if (!picture) return undefined;
  const { factor } = edition.project;
  const { width, count } = image.frames ?? { width: image.width, count: 1 };
  const { animation } = use;
  const timing = animation?.displayTime && {
    delay: animation.startTime,
    duration: animation.displayTime,
  };
  return {
    asset: picture.asset,
    width: scale(count > 1 ? width : image.width, factor),
    height: scale(image.height, factor),
    position: scalePoint(use.position, factor),
    layer: flags & FieldFlag.imageForeground ? 'before' : 'behind',
    ...(flags & FieldFlag.imageShadow &&
      imageShadow && {
        shadow: { ...scalePoint(imageShadow.offset, factor), color: argbColor(imageShadow.color) },
      }),
    ...(count > 1 && { frames: { count, ...timing } }),
  };
}
