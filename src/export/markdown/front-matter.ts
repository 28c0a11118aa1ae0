import type { Edition, TopicPage } from '../../link/types.ts';
import { cached, groupBy } from '../../model/collections.ts';
import type { Location } from '../../model/targets.ts';
import { forEachHit } from '../../site/entries.ts';
import { printable, toYaml } from './yaml.ts';

type Fields = Record<string, string | string[] | number[] | undefined>;

export function frontMatter(title: string, fields: Fields = {}): string {
  return `---\n${toYaml({ title: printable(title), ...fields }, true)}---\n`;
}

function keysByTopic(
  locations: Record<string, Location> = {},
): (id: string) => string[] | undefined {
  const groups = groupBy(Object.entries(locations), ([, { topic }]) => topic);
  return (id) => groups.get(id)?.map(([key]) => key);
}

/** Returns a function that gives a topic's front matter: its title, and what finds it. */
export function frontMatterIn(edition: Edition): (page: TopicPage) => string {
  const keywords = new Map<string, Set<string>>();
  forEachHit(edition, (keyword, to) => {
    if (to.kind === 'page') cached(keywords, to.path, () => new Set()).add(printable(keyword));
  });
  const contextsOf = keysByTopic(edition.book.contexts);
  const mapNumbersOf = keysByTopic(edition.book.mapNumbers);
  const namesOf = keysByTopic(edition.book.contextNames);
  return ({ title, path, topic }) => {
    const found = keywords.get(path);
    return frontMatter(title, {
      lang: topic.language,
      keywords: found && [...found],
      context_ids: mapNumbersOf(topic.id)?.map(Number),
      context_names: namesOf(topic.id)?.map(printable),
      context_hashes: contextsOf(topic.id)?.map(Number),
    });
  };
}
