/** Gathers what a file says and shows about its code page and language. */

import type { ReadContext } from '../../../model/reader.ts';
import { chooseLocale, type Locale } from '../locale/choose.ts';
import type { HelpFile } from '../records/help-file.ts';
import { linesOf } from '../records/topics.ts';

export function localeOf(help: HelpFile, context: ReadContext): Locale {
  const { system, fonts, topics } = help;
  const faces = fonts.faces.map(({ name }, index) => ({
    name,
    charset: system.faceCharsets?.[index],
    samples: [] as Uint8Array[],
    byteCount: 0,
  }));
  // Text whose font is lost still tells the language.
  const unknownFace = { name: new Uint8Array(), samples: [] as Uint8Array[], byteCount: 0 };
  for (const item of topics.flatMap(linesOf).flatMap((line) => line.items)) {
    if (item.type !== 'run') continue;
    const face = faces[fonts.descriptors[item.font]?.face ?? -1] ?? unknownFace;
    face.samples.push(item.bytes);
    face.byteCount += item.bytes.length;
  }
  const evidence = {
    lcid: system.lcid,
    charsetHints: [help.charset, system.dialogCharset],
    faces: [...faces, unknownFace],
    titles: [system.title ?? new Uint8Array(), ...topics.map(({ title }) => title)].filter(
      (title) => title.length > 0,
    ),
  };
  return chooseLocale(evidence, context);
}
