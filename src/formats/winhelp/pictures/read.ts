/** A loose SHG or MRB file. */

import { WESTERN } from '../../../text/code-pages.ts';
import { AssetStore } from '../../../model/assets.ts';
import type { Hotspot } from '../../../model/nodes.ts';
import type { Reader } from '../../../model/reader.ts';
import { bookOfPicture } from '../../../pictures/loose.ts';
import { readPictureContainer } from './container.ts';

export const readPictureFile: Reader = (file, context) => {
  const { report, encoding = WESTERN } = context;
  const assets = new AssetStore();
  const picture = readPictureContainer(file.bytes, { assets, report, encoding });
  const hotspots = picture.hotspots?.map(withoutHelpFile);
  return [bookOfPicture({ ...picture, hotspots }, assets, file, context)];
};

/** A link that names no file meant the help file that the picture was to be compiled into. */
function withoutHelpFile(hotspot: Hotspot): Hotspot {
  const { target, name = '' } = hotspot;
  if (target.kind === 'web' || target.kind === 'inert' || target.file) return hotspot;
  return { ...hotspot, target: { kind: 'inert', reason: 'viewer', detail: name } };
}
