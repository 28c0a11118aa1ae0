/** A loose SHG or MRB file. */

import { WESTERN } from '../../../text/code-pages.ts';
import { AssetStore } from '../../../model/assets.ts';
import type { Block, Hotspot, Picture } from '../../../model/nodes.ts';
import type { Reader } from '../../../model/reader.ts';
import { readPictureContainer } from './container.ts';

export const readPictureFile: Reader = (file, context) => {
  const { report, encoding = WESTERN, language = context.defaultLanguage } = context;
  const assets = new AssetStore();
  const { hotspots, ...picture } = readPictureContainer(file.bytes, { assets, report, encoding });
  const title = file.stem;
  const preview: Picture = { ...picture, alt: title };
  const { asset, width, height, alt } = picture;
  const shown: Block = hotspots
    ? {
        type: 'paragraph',
        format: { spaceAbove: 16 },
        children: [{ ...preview, hotspots: hotspots.map(withoutHelpFile) }],
      }
    : { type: 'drawing', asset, width, height, name: title, lines: alt ? [alt] : [] };
  return [
    {
      source: file.path,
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
    },
  ];
};

/** A link that names no file meant the help file that the picture was to be compiled into. */
function withoutHelpFile(hotspot: Hotspot): Hotspot {
  const { target, name = '' } = hotspot;
  if (target.kind === 'web' || target.kind === 'inert' || target.file) return hotspot;
  return { ...hotspot, target: { kind: 'inert', reason: 'viewer', detail: name } };
}
