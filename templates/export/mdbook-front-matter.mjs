// A preprocessor for mdBook, which would show front matter as text. book.toml names it.
// It also lets a book's index.html answer `?context=1001`, by the `context_ids` of its topics.

import { posix } from 'node:path';
import { argv, stdin, stdout } from 'node:process';
import { json } from 'node:stream/consumers';

const FRONT_MATTER = /^\ufeff?---\r?\n[^]*?\n---\r?\n/;
const CONTEXT_IDS = /^( *)context_ids:(.*(?:\r?\n *- .*)*)/gm;

const chaptersIn = (items) =>
  items.flatMap(({ Chapter: chapter }) =>
    chapter ? [chapter, ...chaptersIn(chapter.sub_items)] : [],
  );

/** An indented list stands under the name of an anchor. */
function addPlaces(places, head, path) {
  for (const { 1: indent, 2: list, index } of head.matchAll(CONTEXT_IDS)) {
    const names = indent ? [...head.slice(0, index).matchAll(/^ {2}"?([^\s":]+)"?:/gm)] : [];
    const url = encodeURI(path.replace(/\.md$/, '.html')) + (indent && `#${names.at(-1)?.[1]}`);
    for (const number of list.match(/0x[\da-f]+|-?\d+/gi) ?? []) places[number >>> 0] = url;
  }
}

const scriptFor = (places) => `

<script>{
  const to = ${JSON.stringify(places).replaceAll('<', '\\u003c')}[Number(new URLSearchParams(location.search).get('context')) >>> 0];
  if (to && /[?&]context=(-?\\d|0x)/.test(location.search)) location.replace(path_to_root + to);
}</script>
`;

if (argv[2] !== 'supports') {
  const [, book] = await json(stdin);
  const chapters = chaptersIn(book.items ?? book.sections);
  const books = new Map();
  for (const chapter of chapters) {
    const [head = ''] = FRONT_MATTER.exec(chapter.content) ?? [];
    const path = chapter.path?.replaceAll('\\', '/') ?? '';
    chapter.content = chapter.content.slice(head.length);
    if (path.split('/').length !== 3) continue;
    if (!books.has(posix.dirname(path))) books.set(posix.dirname(path), {});
    addPlaces(books.get(posix.dirname(path)), head, path);
  }
  // The home page of a lone book answers for it.
  const lone = books.size === 1 ? [...books.values()][0] : {};
  for (const chapter of chapters.filter(({ path }) => /(^|[\\/])index\.md$/.test(path))) {
    const places = books.get(posix.dirname(chapter.path.replaceAll('\\', '/'))) ?? lone;
    if (Object.keys(places).length > 0) chapter.content += scriptFor(places);
  }
  stdout.write(JSON.stringify(book));
}
