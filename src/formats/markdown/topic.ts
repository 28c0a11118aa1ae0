/** A Markdown file as a topic, and as the page that it is. */

import type { Button, Topic } from '../../model/book.ts';
import { PAGE_KINDS, type SettledPage } from '../../model/settled.ts';
import type { Addresses } from './addresses.ts';
import { contentIn, headingIn } from './content.ts';
import { partsOf } from './directory.ts';
import type { Fields } from './fields.ts';
import { FINDER_KEYS } from './finders.ts';
import type { MarkdownFile } from './source-file.ts';

export const TOPIC_KEYS = [
  ...['title', 'untitled', 'other_title', 'lang', 'kind', 'glossary', 'opens', 'translations'],
  ...['aliases', 'buttons', 'hidden', 'parent', ...FINDER_KEYS],
];

export function buttonsIn(fields: Fields, addresses: Addresses): Button[] | undefined {
  if (!fields.has('buttons')) return undefined;
  return fields.tables('buttons').map((button, at) => ({
    id: String(at),
    label: button.text('label') ?? '',
    standard: button.choice('standard', ['contents', 'index', 'up']),
    target: addresses.linkIn(button, 'link'),
  }));
}

export function counterpartsIn(fields: Fields, addresses: Addresses): SettledPage['counterparts'] {
  return fields.list('translations').flatMap((item) => {
    const other = addresses.pageOf(item);
    return other?.topic === undefined ? [] : { folder: other.shelf.folder, topic: other.topic };
  });
}

function languageIn(fields: Fields): string | undefined {
  const tag = fields.text('lang');
  if (tag === undefined || /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i.test(tag)) return tag;
  fields.warn(`\`lang\` must be a code such as de or zh-CN, not "${tag}"`, fields.lineOf('lang'));
  return undefined;
}

export function readTopic(
  file: MarkdownFile,
  id: string,
  addresses: Addresses,
  isUnmarkedPopup = false,
): { topic: Topic; page: SettledPage } {
  const { fields } = file;
  const { name } = partsOf(file.path);
  const given = fields.text('title');
  const content = contentIn(file, addresses, given);
  const title = given ?? (headingIn(content) || name);
  const isNamed = !(fields.flag('untitled') ?? (isUnmarkedPopup && !headingIn(content)));
  const kind = fields.choice('kind', PAGE_KINDS) ?? (isUnmarkedPopup ? 'popup' : 'topic');
  const topic: Topic = { id, content };
  const [language, onOpen] = [languageIn(fields), addresses.linkIn(fields, 'opens')];
  const buttons = buttonsIn(fields, addresses);
  if (isNamed) topic.title = fields.text('other_title') ?? title;
  if (language) topic.language = language;
  if (onOpen) topic.onOpen = onOpen;
  if (buttons) topic.buttons = buttons;
  const counterparts = counterpartsIn(fields, addresses);
  const inGlossary = kind === 'popup' && (fields.flag('glossary') ?? true);
  return { topic, page: { id, slug: name, title, isNamed, kind, inGlossary, counterparts } };
}
