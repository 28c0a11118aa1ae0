/** The language of a book. Its locale is often that of the author's machine, so its text decides. */

import type { Topic } from '../../../model/book.ts';
import type { Node } from '../../../model/nodes.ts';
import type { ReadContext } from '../../../model/reader.ts';
import { thin } from '../../../text/guess/guess-encoding.ts';
import { guessLanguage, mayBeIn } from '../../../text/language.ts';
import { passageLanguages } from '../../../text/passage-languages.ts';
import { languageOfLcid } from '../../../text/windows-locales.ts';

const SAMPLE = { topics: 60, characters: 600 };
const FAIR_SHARE = 0.2;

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

/** An edition that is only half translated has its titles in the language that it was meant for. */
function guessOf(topics: Topic[]): { guess: string | undefined; text: string } {
  const sample = thin(topics, SAMPLE.topics);
  const length = (SAMPLE.characters * SAMPLE.topics) / sample.length;
  const passages = sample.map(({ title = '', content }) => `${title} ${proseOf(content, length)}`);
  const text = passages.join(' ');
  const [ofText, ofTitles] = [text, sample.map(({ title }) => title).join(' ')].map(guessLanguage);
  const isMeant =
    ofTitles !== undefined &&
    ![ofText, 'en'].includes(ofTitles) &&
    passages.filter((passage) => guessLanguage(passage) === ofTitles).length >=
      FAIR_SHARE * passages.length;
  return { guess: isMeant ? ofTitles : ofText, text };
}

function ofBook(topics: Topic[], lcid: number | undefined, context: ReadContext): string {
  const { guess, text } = guessOf(topics);
  const declared = languageOfLcid(lcid ?? 0)?.tag;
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

/** Gives the book's language, and marks each topic that is in another. */
export function settleLanguages(
  topics: Topic[],
  lcid: number | undefined,
  context: ReadContext,
): string {
  if (context.language) return context.language;
  const language = ofBook(topics, lcid, context);
  const passages = topics.map(
    ({ content }) =>
      (length: number) =>
        proseOf(content, length),
  );
  passageLanguages(passages, language).forEach((own = language, at) => {
    const topic = topics[at];
    if (topic && own !== language) topic.language = own;
  });
  return language;
}
