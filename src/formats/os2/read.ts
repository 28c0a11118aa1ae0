/** OS/2's help (.hlp) and books (.inf), as the Information Presentation Facility compiled them. */

import { AssetStore, fingerprint } from '../../model/assets.ts';
import { FormatError } from '../../model/diagnostics.ts';
import type { Reader } from '../../model/reader.ts';
import { textOf, tidy } from '../../model/text.ts';
import { decodeScreenText } from '../../text/dos/characters.ts';
import { chooseEncoding, chooseLanguage } from '../../text/dos/locale.ts';
import { encodingOf } from './looks.ts';
import { contentsOf, tablesOf } from './navigation.ts';
import { parseHelpFile } from './records.ts';
import { type Token, tokenizer } from './tokens.ts';
import { type Draft, topicsOf } from './topics.ts';

/** By telephone code. Most authors left the compiler's 1, so it counts only where text is scarce. */
const LANGUAGE_OF_COUNTRY: Readonly<Record<number, string>> = {
  ...{ 2: 'fr', 3: 'es', 7: 'ru', 31: 'nl', 33: 'fr', 34: 'es', 39: 'it', 45: 'da', 46: 'sv' },
  ...{ 47: 'nb', 48: 'pl', 49: 'de', 55: 'pt', 81: 'ja', 82: 'ko', 351: 'pt', 358: 'fi' },
};

const runsOf = (tokens: Token[]): Uint8Array[] =>
  tokens.flatMap((token) => (token.type === 'text' ? [token.bytes] : []));

export const readOs2Help: Reader = (source, context) => {
  const { report } = context;
  const file = parseHelpFile(source.bytes, report);
  const tokenize = tokenizer(file);
  const texts = file.panels.map(
    (panel, place) => panel && report.attempt(`panel ${place + 1}`, () => tokenize(panel)),
  );
  const declared = encodingOf(file.codePage);
  const encoding = chooseEncoding(
    texts.flatMap((tokens = []) => runsOf(tokens)),
    context,
    declared,
  );
  const decode = (bytes: Uint8Array): string => decodeScreenText(bytes, encoding);

  const numbers = new Map(file.resources.map(([number, panel]) => [panel, `#${number}`]));
  const uses = new Map<string, number>();
  const drafts = file.panels.map((panel, place): Draft | undefined => {
    const tokens = texts[place];
    if (!panel || !tokens) return undefined;
    const own = numbers.get(place) ?? fingerprint(Buffer.concat([panel.title, ...runsOf(tokens)]));
    const count = (uses.get(own) ?? 0) + 1;
    uses.set(own, count);
    const id = count > 1 ? `${own}-${count}` : own;
    return { ...panel, id, title: tidy(decode(panel.title)), tokens };
  });

  const assets = new AssetStore();
  const codePage = encoding === declared && !context.encoding ? file.codePage : undefined;
  const typography = { fonts: file.fonts, encoding, codePage, styles: new Map() };
  const topics = topicsOf(file, drafts, typography, assets, report);
  if (topics.length === 0) throw new FormatError('has no panel that can be read');

  const contents = contentsOf(drafts.filter((draft) => draft !== undefined));
  const prose = topics
    .flatMap(({ content }) => content.children)
    .filter(({ type }) => type !== 'code');
  const start = drafts.find((draft) => draft && !draft.isHidden);
  return [
    {
      source: source.path,
      name: source.stem,
      newcomer: true,
      title: tidy(decode(file.title)) || source.stem,
      language: chooseLanguage(
        prose.map(textOf).join(''),
        context,
        LANGUAGE_OF_COUNTRY[file.country ?? 0],
      ),
      encoding,
      topics,
      ...(start && { start: start.id }),
      ...(contents.length > 0 && { contents }),
      ...tablesOf(file, drafts, decode),
      assets: assets.list(),
    },
  ];
};
