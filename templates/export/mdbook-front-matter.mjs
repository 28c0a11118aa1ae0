// A preprocessor for mdBook, which would show front matter as text. book.toml names it.

import { argv, stdin, stdout } from 'node:process';
import { json } from 'node:stream/consumers';

function strip(items) {
  for (const { Chapter: chapter } of items) {
    if (!chapter) continue;
    chapter.content = chapter.content.replace(/^---\r?\n[^]*?\n---\r?\n/, '');
    strip(chapter.sub_items);
  }
}

if (argv[2] !== 'supports') {
  const [, book] = await json(stdin);
  strip(book.items ?? book.sections);
  stdout.write(JSON.stringify(book));
}
