/** Gathers what a file says and shows about its code page and language. */

import type { ReadContext } from '../../../model/reader.ts';
import { chooseLocale, type Locale } from '../locale/choose.ts';
import type { FaceEvidence } from '../locale/faces.ts';
import type { Run } from '../records/display.ts';
import { faceOfFont } from '../records/fonts.ts';
import type { HelpFile } from '../records/help-file.ts';
import { runsOf } from '../records/topics.ts';

function addSamples(
  runs: Run[],
  faceByFont: (FaceEvidence | undefined)[],
  unknown: FaceEvidence,
): void {
  for (const { bytes, font } of runs) {
    const face = faceByFont[font] ?? unknown;
    face.samples.push(bytes);
    face.byteCount += bytes.length;
  }
}

export function localeOf(help: HelpFile, context: ReadContext): Locale {
  const { system, fonts, topics } = help;
  const faces = fonts.faces.map(({ name }, index) => ({
    name,
    charset: system.faceCharsets?.[index],
    samples: [] as Uint8Array[],
    byteCount: 0,
  }));
  // Text whose font is lost still tells the language.
  const unknownFace = {
    name: new Uint8Array(),
    charset: undefined,
    samples: [] as Uint8Array[],
    byteCount: 0,
  };
  const faceOf = (font: number): number => faceOfFont(fonts, font);
  const topicEvidence = topics.map((topic) => ({ title: topic.title, runs: runsOf(topic) }));
  const faceByFont = fonts.descriptors.map(({ face }) => faces[face]);
  for (const { runs } of topicEvidence) addSamples(runs, faceByFont, unknownFace);
  const evidence = {
    lcid: system.lcid,
    charsetHints: [help.charset, system.dialogCharset],
    faces: [...faces, unknownFace],
    titles: [system.title ?? new Uint8Array(), ...topics.map(({ title }) => title)].filter(
      (title) => title.length > 0,
    ),
    topics: topicEvidence,
    faceOf,
  };
  return chooseLocale(evidence, context);
}
