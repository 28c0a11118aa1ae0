import { decode } from '../../../text/code-pages.ts';
import type { Keyword, KeywordIndex } from '../../../model/book.ts';
import { groupBy } from '../../../model/collections.ts';
import { contextHash } from '../../../shared/context-hash.ts';
import { tidy } from '../../../model/text.ts';
import { targetOfMacro } from '../macros/evaluate.ts';
import type { MacroScope } from '../macros/references.ts';
import { isInGroup } from '../records/groups.ts';
import type { HelpFile } from '../records/help-file.ts';
import type { Labels } from './labels.ts';
import type { Places } from './places.ts';

const DEFAULT_SEPARATORS = ',:';
const MACRO_OFFSET = -1;

function hitsAt(offsets: number[], places: Places): Keyword['hits'] {
  return offsets
    .map((offset) => places.locate(offset))
    .filter((address) => address !== undefined)
    .map((address) => ({ target: { kind: 'topic', address } }));
}

/** MediaView's groups narrow a search to some topics. Listed by name, they do as much here. */
function groupIndex({ groups, topics }: HelpFile, places: Places): KeywordIndex {
  const keywords = groups.map((group) => {
    const members = topics.filter(({ number }) => isInGroup(group, number ?? -1));
    const offsets = members.map(({ start }) => start);
    return { text: group.fileName.replace(/\.grp$/i, ''), hits: hitsAt(offsets, places) };
  });
  return { id: 'groups', title: 'Groups', visible: true, separators: '', keywords };
}

export function buildIndexes(
  help: HelpFile,
  places: Places,
  labels: Labels,
  scope: MacroScope,
): KeywordIndex[] {
  const { encoding } = scope;
  const macros = groupBy(help.keywordMacros, ({ hash }) => hash);
  const macroHits = (keyword: Uint8Array): Keyword['hits'] =>
    (macros.get(contextHash(keyword)) ?? []).map(({ macro, title }) => ({
      target: targetOfMacro(decode(macro, encoding), scope),
      label: tidy(labels.read(title)),
    }));
  const { indexSeparators } = help.system;
  const separators = indexSeparators ? decode(indexSeparators, encoding) : DEFAULT_SEPARATORS;

  const indexes = help.keywordTables.map(({ id, title, keywords }) => ({
    id,
    ...(title?.length && { title: tidy(labels.read(title)) }),
    visible: id === 'K' || title !== undefined,
    separators,
    keywords: keywords.map(({ text, offsets }) => ({
      text: labels.keyword(text, () => places.topicAt(offsets[0])),
      hits: [
        ...hitsAt(offsets, places),
        ...(offsets.includes(MACRO_OFFSET) ? macroHits(text) : []),
      ],
    })),
  }));
  return [...indexes, groupIndex(help, places)]
    .map((index) => ({ ...index, keywords: index.keywords.filter(({ hits }) => hits.length > 0) }))
    .filter(({ keywords }) => keywords.length > 0);
}
