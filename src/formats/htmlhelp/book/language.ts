/** The language of a book. Its locale is often that of the author's machine, so its text decides. */

import type { Topic } from '../../../model/book.ts';
import type { Node } from '../../../model/nodes.ts';
import type { ReadContext } from '../../../model/reader.ts';
import { thin } from '../../../text/guess/guess-encoding.ts';
import { guessLanguage, mayBeIn } from '../../../text/language.ts';
import { languageOfLcid } from '../../../text/windows-locales.ts';

const SAMPLE = { topics: 60, characters: 600 };

/** About the first `length` characters that are not code. */
function proseOf(root: Node, length: number): string {
  let text = '';
  function add(node: Node): void {
    if (node.type === 'text' && node.style?.generic !== 'monospace') text += node.value;
    if (node.type === 'code' || !('children' in node)) return;
    for (const child of node.children) if (text.length < length) add(child);
    if (node.type !== 'link') text += ' ';
  }
  add(root);
  return text;
}

export function languageOf(
  topics: Topic[],
  lcid: number | undefined,
  context: ReadContext,
): string {
  if (context.language) return context.language;
  const sample = thin(topics, SAMPLE.topics);
  const length = (SAMPLE.characters * SAMPLE.topics) / sample.length;
  const text = sample
    .map(({ title = '', content }) => `${title} ${proseOf(content, length)}`)
    .join(' ');
  const declared = languageOfLcid(lcid ?? 0)?.tag;
  const guess = guessLanguage(text);
  // Compilers write English unless told otherwise, so that says nothing against the text.
  const holds =
    declared &&
    (!guess ||
      guess === declared ||
      (declared !== 'en' && (mayBeIn(declared, text) ?? guess !== 'en')));
  if (holds) return declared;
  const language = guess ?? context.defaultLanguage;
  context.report.info(
    'guessed',
    declared
      ? `declares the language ${declared}, but its text reads as ${language}`
      : `declares no language; took ${language}`,
  );
  return language;
}
