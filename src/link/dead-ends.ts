/** Counts the links that lead nowhere, and words them as diagnostics. */

import { cached } from '../model/collections.ts';
import { type Diagnostic, diagnostic } from '../model/diagnostics.ts';
import type { DeadEnd, Target, WrittenAt } from '../model/targets.ts';
import { counted } from '../model/text.ts';
import { fileNameOf } from './library.ts';
import type { Edition, TopicPage } from './types.ts';

interface Tally {
  deadEnd: DeadEnd;
  file: string;
  topic?: string;
  /** Of the first such link, where that stands in a file of its own. */
  writtenAt?: WrittenAt;
  count: number;
}

function describe({ deadEnd, file, topic, count }: Tally): Diagnostic {
  const links = counted(count, 'link');
  switch (deadEnd.reason) {
    case 'missing-file':
      return diagnostic(
        'warning',
        'missing-file',
        file,
        `${deadEnd.detail} was not given (${links})`,
      );
    case 'missing-topic': {
      const message = `${links} to a topic that is not ${deadEnd.detail ? `in ${deadEnd.detail}` : 'there'}`;
      return diagnostic('warning', 'broken-link', file, message, { topic });
    }
    case 'no-match':
      return diagnostic('warning', 'broken-link', file, `${links} by keyword with no match`);
    case 'program':
      return diagnostic('info', 'unsupported-feature', file, `${links} that started a program`);
    case 'viewer':
      return diagnostic(
        'info',
        'unsupported-feature',
        file,
        `${links} that only the viewer could follow`,
      );
  }
}

function describeLine(tally: Tally, { file, line, label }: WrittenAt): Diagnostic {
  const { reason, detail } = tally.deadEnd;
  if (reason === 'missing-file') return { ...describe(tally), file, line, topic: label };
  const fault =
    reason === 'no-match'
      ? 'a keyword that no topic has'
      : `a topic that is not ${detail ? `in ${detail}` : 'there'}`;
  const hint = 'Correct the line, or delete it. rehelp inspect --contents lists the topics.';
  return diagnostic('warning', 'broken-link', file, `"${label}" leads to ${fault}`, { line, hint });
}

export class DeadEnds {
  readonly #tallies = new Map<string, Tally>();

  add(deadEnd: DeadEnd, target: Target, { book }: Edition, page?: TopicPage): void {
    const isInOtherFile = deadEnd.reason === 'missing-topic' && deadEnd.detail !== undefined;
    const topic = deadEnd.reason === 'missing-topic' && !isInOtherFile ? page?.title : undefined;
    const writtenAt =
      'writtenAt' in target && deadEnd.reason !== 'viewer' ? target.writtenAt : undefined;
    // A missing file is named once for the whole site, however it is spelt.
    const key =
      deadEnd.reason === 'missing-file'
        ? fileNameOf(deadEnd.detail ?? '').replace(/\.hlp$/, '')
        : writtenAt
          ? `${writtenAt.file}\0${writtenAt.line}`
          : [deadEnd.reason, book.source, topic, isInOtherFile && deadEnd.detail].join('\0');
    cached(this.#tallies, key, () => ({
      deadEnd,
      file: book.source,
      topic,
      writtenAt,
      count: 0,
    })).count += 1;
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#tallies.values()].map((tally) =>
      tally.writtenAt ? describeLine(tally, tally.writtenAt) : describe(tally),
    );
  }
}
