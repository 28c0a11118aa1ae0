/** In the preview, a file is parsed again only where it, or what it points to, has changed. */

import { cached } from '../../model/collections.ts';
import type { Download, Media, Picture, Root } from '../../model/nodes.ts';
import type { SourceFolder } from '../../model/source-folder.ts';
import type { Target } from '../../model/targets.ts';

/** What a body asks about its addresses. */
export interface BodyAddresses {
  targetOf(href: string, manner: unknown, line?: number): Target | Download | undefined;
  pictureOf(src: string, line?: number): Picture | undefined;
  shownAt(href: string): Picture | Media | undefined;
}

interface KeptBody {
  text: string;
  questions: [ask: (addresses: BodyAddresses) => unknown, answer: string | undefined][];
  content: Root;
}

/** One file's share of what its folder keeps. */
export interface KeptFile {
  body?: KeptBody;
}

export function keptFileOf({ kept, path: root }: SourceFolder, path: string): KeptFile | undefined {
  return kept && (cached(kept, `${root}/${path}`, () => ({})) as KeptFile);
}

/** The questions are asked again either way, since the answers add assets and give warnings. */
export function keptContent(
  file: KeptFile,
  text: string,
  addresses: BodyAddresses,
  convert: (addresses: BodyAddresses) => Root,
): Root {
  const { body } = file;
  const holds = ([ask, answer]: KeptBody['questions'][number]): boolean =>
    JSON.stringify(ask(addresses)) === answer;
  if (body?.text === text && body.questions.every(holds)) return body.content;

  const questions: KeptBody['questions'] = [];
  function noted<Answer>(ask: (addresses: BodyAddresses) => Answer): Answer {
    const answer = ask(addresses);
    questions.push([ask, JSON.stringify(answer)]);
    return answer;
  }
  const content = convert({
    targetOf: (...given) => noted((now) => now.targetOf(...given)),
    pictureOf: (...given) => noted((now) => now.pictureOf(...given)),
    shownAt: (...given) => noted((now) => now.shownAt(...given)),
  });
  file.body = { text, questions, content };
  return content;
}
