/** The books that the tests of pages share. */

import { AssetStore } from '../../../src/model/assets.ts';
import { book, link, paragraph, topic, toTopic } from '../../builders/model.ts';

export const entry = (label, id?, children = []) => ({
  label,
  ...(id && { target: toTopic(id) }),
  children,
});

/** `keywords` gives the ids of each keyword's topics. */
export const keywordIndex = (keywords: Record<string, string[]>, rest = {}) => ({
  id: 'K',
  visible: true,
  separators: ',',
  keywords: Object.entries(keywords).map(([text, ids]) => ({
    text,
    hits: ids.map((id) => ({ target: toTopic(id) })),
  })),
  ...rest,
});

/** Gives the book's `icon`, `preview` and `assets`. */
export function artwork() {
  const store = new AssetStore();
  const square = (fill) =>
    store.add(
      Buffer.from(
        `<svg xmlns="http://www.w3.org/2000/svg" width="32" height="32"><path d="M0 0h32v32H0z" fill="${fill}"/></svg>`,
      ),
      'svg',
    );
  const icon = square('red');
  const preview = { type: 'picture', asset: square('blue'), width: 32, height: 32 };
  return { icon, preview, assets: store.list() };
}

/** Welcome, then Birds (a heading) over Owls over Barn owl, and Wrens; then Ponds. */
export const guide = (rest = {}) =>
  book(
    'guide',
    [
      topic('welcome', 'Welcome', [
        paragraph('Begin with the ', link('owls', toTopic('owls')), '.'),
      ]),
      topic('owls', 'Owls'),
      topic('barn', 'Barn owl'),
      topic('wrens', 'Wrens'),
      topic('ponds', 'Ponds'),
    ],
    {
      start: 'welcome',
      contents: [
        entry('Welcome', 'welcome'),
        entry('Birds', undefined, [
          entry('Owls', 'owls', [entry('Barn owl', 'barn')]),
          entry('Wrens', 'wrens'),
        ]),
        entry('Ponds', 'ponds'),
      ],
      indexes: [
        keywordIndex({
          'birds, small': ['wrens'],
          'birds, nocturnal': ['owls', 'barn'],
          étang: ['ponds'],
          water: ['ponds'],
        }),
      ],
      mapNumbers: { 1: { topic: 'owls' }, 2: { topic: 'ponds' } },
      ...rest,
    },
  );

const TITLES = { de: ['Willkommen', 'Eulen'], ar: ['مرحبا', 'البوم'] };

/** An edition of the guide that has Owls and lacks Ponds. */
export function translatedGuide(language: keyof typeof TITLES) {
  const [welcome, owls] = TITLES[language];
  return book('guide', [topic('a', welcome), topic('b', owls)], {
    source: `${language}/guide.hlp`,
    language,
    start: 'a',
    contents: [entry(welcome, 'a', [entry(owls, 'b')])],
    mapNumbers: { 1: { topic: 'b' } },
  });
}

/** Chapters "Chapter 1"… of topics "Item 1 1"…, whose pages are `item-1-1.html`…. */
export function catalogue(chapters: number, items: number) {
  const upTo = (length) => Array.from({ length }, (_, at) => at + 1);
  const titlesIn = (chapter) => upTo(items).map((item) => `Item ${chapter} ${item}`);
  const titles = upTo(chapters).flatMap(titlesIn);
  return book(
    'catalogue',
    titles.map((title) => topic(title, title)),
    {
      contents: upTo(chapters).map((chapter) =>
        entry(
          `Chapter ${chapter}`,
          undefined,
          titlesIn(chapter).map((title) => entry(title, title)),
        ),
      ),
    },
  );
}
