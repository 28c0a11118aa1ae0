/** The pictures and players in fields. */

import type { Decoration, Download, Inline, Media, Picture, Size } from '../../../model/nodes.ts';
import { webAddress } from '../../../model/targets.ts';
import { sizeOf, withPreview } from '../stored-files.ts';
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

/** A picture whose bytes are not in the project. One from the web stays a link to it. */
function toAbsentImage(path: string, offset: number | undefined, { report }: Edition): Inline {
  const name = baseName(path) || 'picture';
  const url = webAddress(path);
  if (url) return linkTo(url, name);
  if (offset !== undefined) report.warn('damaged', `"${name}" has no bytes`, { offset });
  return { type: 'placeholder', name };
}

function linkTo(url: string, name: string): Inline {
  return { type: 'link', target: { kind: 'web', url }, children: [{ type: 'text', value: name }] };
}

/** The picture, and a download of each version of it that is called for but cannot be shown. */
export function toImage(content: ImageContent, size: Size, edition: Edition): Inline[] {
  const { files } = edition;
  const { flags, url, display, original } = content;
  const convert = (image: ImageRecord | undefined): (Picture | Download)[] =>
    image?.bytes.length
      ? [files.pictureOrDownload(image, imageName(image, display?.path || url))]
      : [];
  const enlarges = flags & (ImageFlag.fullscreen | ImageFlag.expanded);
  const versions = convert(display);
  if (enlarges || versions[0]?.type !== 'picture') versions.push(...convert(original));
  if (versions.length === 0) return [toAbsentImage(display?.path || url, display?.offset, edition)];

  const [shown, larger] = versions.filter((node) => node.type === 'picture');
  const downloads = versions.filter((node) => node.type === 'download');
  if (!shown) return downloads;
  const enlarged = (larger ?? shown).asset;
  return [{ ...shown, ...size, ...(enlarges && { enlarged }) }, ...downloads];
}

export function toPlayerFile(
  file: PlayerFileRecord,
  { url, flags }: Pick<PlayerContent, 'url' | 'flags'>,
  { files }: Edition,
): Inline {
  const name = baseName(url) || UNNAMED_PLAYER_FILES[file.type];
  const repeats = Boolean(flags & PlayerFlag.repeat);
  if (file.type === 'gif') return files.animationOrDownload(file, name, repeats);
  return file.type === 'animation'
    ? files.downloadOnly(file, name)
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
  return linkTo(url, name);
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
      : source.file && toPlayerFile(source.file, player, edition);
  if (!node) return { type: 'placeholder', name: baseName(url) || 'player' };

  const image = poster?.display;
  const preview = image && edition.files.picture(image, imageName(image, poster.url));
  const fitted = preview && { ...preview, ...fit(preview, size) };
  if (node.type === 'picture') {
    return fitted ? { ...fitted, plays: node.asset } : { ...node, ...fit(node, size) };
  }
  if (node.type === 'media') {
    return withPreview({ ...node, ...size, ...playbackOf(player) }, fitted);
  }
  if (node.type === 'download') return withPreview(node, fitted);
  if (node.type === 'link' && fitted) return { ...node, children: [fitted, ...node.children] };
  return node;
}

/** The image behind or before a field's content. */
export function toFieldImage(
  setting: FieldSetting,
  edition: Edition,
): { decoration?: Decoration; download?: Download } {
  const { flags, image: use, imageShadow } = setting;
  const image = use?.image;
  if (!use || !image?.bytes.length) return {};
  const picture = edition.files.pictureOrDownload(image, imageName(image));
  if (picture.type === 'download') return { download: picture };
  const { factor } = edition.project;
  const { width, height } = sizeOf(picture, image);
  const count = Math.min(image.frameCount, Math.ceil(width));
  const { animation } = use;
  const timing = animation?.displayTime && {
    delay: animation.startTime,
    duration: count * animation.displayTime,
  };
  const decoration: Decoration = {
    asset: picture.asset,
    width: scale(width / count, factor),
    height: scale(height, factor),
    position: scalePoint(use.position, factor),
    layer: flags & FieldFlag.imageForeground ? 'before' : 'behind',
    ...(flags & FieldFlag.imageShadow &&
      imageShadow && {
        shadow: { ...scalePoint(imageShadow.offset, factor), color: argbColor(imageShadow.color) },
      }),
    ...(count > 1 && { frames: { count, ...timing } }),
  };
  return { decoration };
}
