/** Each edition as one HTML file that needs no other. */

import type { LinkedSite } from '../../link/types.ts';
import { TopicConverter } from '../../site/articles/topic-converter.ts';
import type { SiteOptions } from '../../site/options.ts';
import type { OutputFile } from '../../site/types.ts';
import type { ExportEvents } from '../events.ts';
import { convertedTopics } from '../topics.ts';
import { BookFile } from './book-file.ts';

export { BookFile } from './book-file.ts';

export async function* bookFiles(
  site: LinkedSite,
  options: SiteOptions,
  events: ExportEvents,
): AsyncIterable<OutputFile> {
  for (const edition of site.editions) {
    const converter = new TopicConverter(site, edition, options);
    const book = new BookFile(site, edition, options);
    for await (const [page, tree] of convertedTopics(edition, converter, events)) {
      book.add(page, tree);
    }
    yield book.finish(converter.styles.toString());
  }
}
