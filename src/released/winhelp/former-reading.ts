/**
 * What release 0.1.0 read as the title or the first words of a topic. Its URLs were made from
 * them and must keep working, so this reading, with none of the corrections, stays as it is.
 */

import type { Inline } from '../../model/nodes.ts';
import { tidy } from '../../model/text.ts';
import { decode, isAscii } from '../../text/code-pages.ts';
import type { Decoding } from '../../formats/winhelp/locale/decoding.ts';
import type { ObjectCommand } from '../../formats/winhelp/records/commands.ts';
import type { Run } from '../../formats/winhelp/records/display.ts';
import { faceOfFont, type FontTable } from '../../formats/winhelp/records/fonts.ts';
import { linesOf, type TopicRecord } from '../../formats/winhelp/records/topics.ts';
import type { ContentSources } from '../../formats/winhelp/book/content.ts';
import { type TopicText, withoutControls } from '../../formats/winhelp/book/topic-text.ts';
import { parseWindowStatement } from '../../formats/winhelp/book/window-statement.ts';

/** First words never reach further. */
const OPENING_LENGTH = 120;

/** It read Big5 with the characters of Hong Kong. */
function orHongKong(text: string, bytes: Uint8Array, encoding: string | undefined): string {
  return encoding === 'big5' && text.includes('\ufffd') ? decode(bytes, 'big5-hkscs') : text;
}

export class FormerReading {
  readonly #fonts: FontTable;
  readonly #decoding: Decoding;

  /** `decoding` is the first choice for the whole file. */
  constructor(fonts: FontTable, decoding: Decoding) {
    this.#fonts = fonts;
    this.#decoding = decoding;
  }

  get encoding(): string {
    return this.#decoding.encoding;
  }

  titleOf({ title }: TopicRecord): string {
    return tidy(orHongKong(decode(title, this.encoding), title, this.encoding));
  }

  of(run: Run): string {
    const face = faceOfFont(this.#fonts, run.font);
    const table = this.#fonts.faces[face]?.characterTable?.folded;
    const bytes = table ? run.bytes.map((byte) => table[byte] ?? byte) : run.bytes;
    const text = this.#decoding.plainRun(bytes, face);
    return withoutControls(orHongKong(text, bytes, this.#decoding.encodingOf(face)));
  }

  /** It stopped at a comma between two calls. */
  macro(bytes: Uint8Array): string {
    const source = decode(bytes, this.encoding);
    let depth = 0;
    for (const { 0: sign, index } of source.matchAll(/[(),]/g)) {
      if (sign === ',' && depth === 0) return source.slice(0, index);
      if (sign !== ',') depth += sign === '(' ? 1 : -1;
    }
    return source;
  }

  /** False where the first words are surely the same, which spares building them twice. */
  mayOpenOtherwise(topic: TopicRecord, text: TopicText): boolean {
    let length = 0;
    for (const item of linesOf(topic).flatMap(({ items }) => items)) {
      if (item.type === 'object' && item.object.kind === 'window') return true;
      if (item.type !== 'run') continue;
      const former = this.of(item);
      if ((!isAscii(item.bytes) || this.#fonts.tableFiles.length > 0) && former !== text.of(item))
        return true;
      length += former.trim().length;
      if (length > OPENING_LENGTH) return false;
    }
    return topic.macros.length > 0;
  }

  /** For building a topic's content as it was: the window of a DLL had no words. */
  sources(current: ContentSources): ContentSources {
    const toInline = (command: ObjectCommand): Inline | undefined => {
      const { object } = command;
      const isLibrary =
        object.kind === 'window' &&
        parseWindowStatement(decode(object.statement, this.encoding)).kind === 'library';
      return isLibrary ? undefined : current.objects.toInline(command);
    };
    return { ...current, text: this, objects: { toInline } };
  }
}
