/** The titles under which 0.1.0 published the topics of a help file. */

import type { ContentSources } from '../../formats/winhelp/book/content.ts';
import type { TopicText } from '../../formats/winhelp/book/topic-text.ts';
import type { TopicSources } from '../../formats/winhelp/book/topic-sources.ts';
import { runStartupMacros } from '../../formats/winhelp/macros/evaluate.ts';
import type { HelpFile } from '../../formats/winhelp/records/help-file.ts';
import type { TopicRecord } from '../../formats/winhelp/records/topics.ts';
import { firstWordsOf } from '../../model/first-words.ts';
import type { Root } from '../../model/nodes.ts';
import type { Target } from '../../model/targets.ts';
import { FormerReading } from './former-reading.ts';

/** Builds a topic's content. `titles`, by topic id, label the link that stands for its `jump`. */
type BuildContent = (
  sources: ContentSources,
  jump: Target | undefined,
  titles: Map<string, string>,
) => Root;

export class FormerTitles {
  readonly #sources: TopicSources & Pick<ContentSources, 'targetOf'>;
  readonly #reading: FormerReading;
  readonly #titles: Map<string, string>;

  constructor(help: HelpFile, sources: TopicSources & Pick<ContentSources, 'targetOf'>) {
    this.#sources = sources;
    this.#reading = new FormerReading(help.fonts, sources.locale.firstDecoding);
    this.#titles = new Map(
      help.topics.map((topic) => [sources.places.idOf(topic), this.#reading.titleOf(topic)]),
    );
  }

  /** Undefined where the topic was named as it is now. */
  of(
    record: TopicRecord,
    { title, text, content }: { title?: string; text: TopicText; content: Root },
    build: BuildContent,
  ): string | undefined {
    const { places, scope, startup } = this.#sources;
    let former = this.#titles.get(places.idOf(record));
    if (!former) {
      if (!title && !this.#reading.mayOpenOtherwise(record, text)) return undefined;
      const macros = record.macros.map((macro) => this.#reading.macro(macro));
      const { jump } = runStartupMacros(macros, { encoding: scope.encoding }, startup);
      former = firstWordsOf(
        build(this.#reading.sources({ ...this.#sources, text }), jump, this.#titles),
      );
    }
    return former === (title || firstWordsOf(content)) ? undefined : former;
  }
}
