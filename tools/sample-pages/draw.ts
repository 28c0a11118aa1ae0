/** Draws topics by seed, and converts each as a build would. */

import { basename } from 'node:path';
import { ingest } from '../../src/ingest/index.ts';
import { linkBooks } from '../../src/link/index.ts';
import { cached } from '../../src/model/collections.ts';
import { textOf } from '../../src/model/text.ts';
import { articleOf } from '../../src/site/articles/article.ts';
import { TopicConverter } from '../../src/site/articles/topic-converter.ts';
import { stringsFor } from '../../src/site/strings.ts';
import { seededRandom } from '../../test/builders/damage.ts';

export interface DrawnPage {
  /** The set's name and the page's path in its site. */
  name: string;
  /** The whole `<article>`. */
  html: string;
  css: string;
  /** The pictures that it shows, by file name. */
  media: Map<string, Uint8Array>;
}

const LEAST_CHARACTERS = 500;

function shuffled<Value>(values: Value[], random: () => number): Value[] {
  return values
    .map((value) => ({ value, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ value }) => value);
}

async function drawFromSet(set: string, count: number, random: () => number): Promise<DrawnPage[]> {
  const { site } = linkBooks((await ingest([set])).books);
  const long = site.editions
    .flatMap((edition) => [...edition.pages.values()])
    .filter(({ topic }) => textOf(topic.content).length > LEAST_CHARACTERS);
  const converters = new Map();
  const drawn: DrawnPage[] = [];
  for (const page of shuffled(long, random).slice(0, count)) {
    const { edition, path } = page;
    const converter = cached(converters, edition, () => new TopicConverter(site, edition, {}));
    const { html, className } = articleOf(
      await converter.convert(page),
      page,
      stringsFor(edition.language),
    );
    const shown = edition.book.assets.filter(({ name }) => html.includes(name));
    drawn.push({
      name: `${basename(set)}: ${path}`,
      html: `<article class="${className}" lang="${edition.language}" dir="${edition.direction}">${html}</article>`,
      css: converter.styles.toString(),
      media: new Map(shown.map(({ name, bytes }) => [name, bytes])),
    });
  }
  return drawn;
}

/** Every set gives as many pages as every other, so that no large one fills the sample. */
export async function drawPages(sets: string[], count: number, seed: number): Promise<DrawnPage[]> {
  const next = seededRandom(seed);
  const random = (): number => next(2 ** 30);
  const drawn: DrawnPage[] = [];
  for (const [index, set] of shuffled(sets.toSorted(), random).entries()) {
    const share = Math.ceil((count - drawn.length) / (sets.length - index));
    if (share > 0) drawn.push(...(await drawFromSet(set, share, random)));
  }
  return drawn;
}
