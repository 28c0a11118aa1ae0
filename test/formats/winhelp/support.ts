import { readWinHelp } from '../../../src/formats/winhelp/read.ts';
import { textOf } from '../../../src/model/text.ts';
import { helpFile } from '../../builders/winhelp/help-file.ts';
import { hashOf } from '../../builders/winhelp/text.ts';
import { readWith } from '../../support/read.ts';

/** The locale is given, so that nothing is guessed. */
export const readBytes = (bytes, options) =>
  readWith(readWinHelp, 'lantern.hlp', bytes, {
    encoding: 'windows-1252',
    language: 'en',
    ...options,
  });

export const read = (description, options) => readBytes(helpFile(description), options);

/** Reads a file of one topic. */
export async function readBody(body, description, options) {
  const { book, diagnostics } = await read({ topics: [{ body }], ...description }, options);
  return { blocks: book.topics[0].content.children, diagnostics };
}

export const toContext = (name, rest) => ({
  kind: 'topic',
  address: { context: hashOf(name) },
  ...rest,
});

/** Each topic's title and lines. */
export const outline = (book) =>
  book.topics.map(({ title, content }) => [title, ...textOf(content).trim().split('\n')]);

export const messages = (diagnostics) => diagnostics.map(({ message }) => message);
