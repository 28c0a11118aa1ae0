/** What an edit does to its own topic and page. */

import type { Addresses } from '../formats/markdown/addresses.ts';
import { contentIn } from '../formats/markdown/content.ts';
import { counterpartsIn } from '../formats/markdown/topic.ts';
import type { Topic } from '../model/book.ts';
import { firstWordsOf } from '../model/first-words.ts';
import { holdsInlines } from '../model/inline-holders.ts';
import { squeeze } from '../model/likeness.ts';
import type { Root } from '../model/nodes.ts';
import type { SettledPage } from '../model/settled.ts';
import { textOf } from '../model/text.ts';
import { mapBelow } from './copying.ts';
import type { Edit } from './files.ts';
import { patternOf, replaceInRuns } from './runs.ts';

/** A title stands among the first paragraphs, below a bar of buttons at most. */
const OPENING_PARAGRAPHS = 8;

/** Where the text says its own heading, on a line or in a column of its own, it says `title`. */
function retitled(content: Root, heading: string, title: string): Root {
  const [before, after] = ['(?<=(?:^|[\\t\\n\\ufffc])\\s*)', '(?=\\s*(?:$|[\\t\\n\\ufffc]))'];
  const pattern = new RegExp(before + patternOf(heading) + after, 'gu');
  let left = OPENING_PARAGRAPHS;
  return mapBelow(content, (node) => {
    if (left === 0 || !holdsInlines(node) || !/\S/.test(textOf(node))) return node;
    const changed = replaceInRuns(node, pattern, title);
    left = changed === node ? left - 1 : 0;
    return changed;
  });
}

const lettersIn = (content: Root): string => squeeze(textOf(content));

export async function editedTopic(
  old: { topic: Topic; page: SettledPage },
  edit: Edit,
  addresses: Addresses,
  headingOf: () => Promise<string | undefined>,
): Promise<typeof old> {
  const { fields, body } = edit;
  const [topic, page] = [{ ...old.topic }, { ...old.page }];
  const title = fields.text('title') ?? page.title;
  if (/\S/.test(body.replace(/<!--.*?-->/gs, ''))) {
    topic.content = contentIn(edit, addresses, title);
    delete topic.anchors;
    const letters = lettersIn(topic.content);
    const hasGrown = letters.length > lettersIn(old.topic.content).length + squeeze(title).length;
    if (hasGrown && /^(forwarder|launcher|empty)$/.test(page.kind)) page.kind = 'topic';
    if (!page.isNamed && !letters.includes(squeeze(page.title)) && page.kind !== 'empty') {
      page.title = firstWordsOf(topic.content) || page.title;
    }
  }
  if (title !== old.page.title) {
    const heading = page.isNamed ? await headingOf() : undefined;
    if (heading) topic.content = retitled(topic.content, heading, title);
    [topic.title, page.title, page.isNamed] = [title, title, true];
  }
  if (fields.text('parent') && page.kind !== 'menu')
    [page.kind, page.inGlossary] = ['topic', false];
  if (fields.has('translations')) page.counterparts = counterpartsIn(fields, addresses);
  const isSame = topic.content === old.topic.content && topic.title === old.topic.title;
  return { topic: isSame ? old.topic : topic, page };
}
