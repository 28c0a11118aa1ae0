import { AssetStore } from '../../src/model/assets.ts';
import { book, link, paragraph, topic, toTopic } from '../builders/model.ts';
import { entry, keywordIndex } from '../site/pages/books.ts';

export const RED_SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="80" height="80"><path d="M0 0h80v80H0z" fill="red"/></svg>';

const toAnchor = (id, anchor) => ({ kind: 'topic', address: { topic: id, anchor } });

/** Two books in two languages, with every kind of link between their pages. */
export function library() {
  const store = new AssetStore();
  const asset = store.add(Buffer.from(RED_SQUARE), 'svg');
  const spot = (target, y) => ({ x: 0, y, width: 80, height: 40, target });
  const hotspots = [spot(toTopic('owls'), 0), spot(toAnchor('wrens', 'song'), 40)];
  const guide = book(
    'guide',
    [
      topic('wrens', 'Wrens', ['Small.', paragraph({ type: 'anchor', id: 'song' }, 'Loud.')]),
      topic('welcome', 'Welcome', [
        paragraph('They come at ', link('dusk', toTopic('dusk', { popup: true })), '.'),
        paragraph({ type: 'picture', asset, width: 80, height: 80, hotspots }),
        paragraph('See ', link('birds', { kind: 'keywords', index: 'K', keywords: ['birds'] })),
        paragraph('Or ', link('trees', toTopic('baum', { file: 'wald.hlp' }))),
        paragraph('Or ', link('the web', { kind: 'web', url: 'https://example.org/a_(b)?c&d' })),
      ]),
      topic('dusk', undefined, ['The end of the day.']),
      topic('owls', 'Owls', [
        paragraph('Back to the ', link('start', { kind: 'place', place: 'start' }), '.'),
        paragraph('Or the ', link('contents', { kind: 'place', place: 'contents' }), '.'),
        paragraph('Or the ', link('index', { kind: 'place', place: 'index' }), '.'),
      ]),
      topic('ponds', 'Ponds'),
    ],
    {
      start: 'welcome',
      copyright: '© The wardens',
      assets: store.list(),
      contents: [
        entry('Welcome', 'welcome'),
        entry('Birds', undefined, [
          entry('Owls', 'owls'),
          entry('Wrens', 'wrens'),
          { label: 'Their song', target: toAnchor('wrens', 'song'), children: [] },
        ]),
        entry('Ponds', 'ponds'),
      ],
      indexes: [keywordIndex({ birds: ['owls', 'wrens'], no: ['owls'] })],
      contexts: { [-5]: { topic: 'owls' } },
      mapNumbers: { 1001: { topic: 'owls' } },
    },
  );
  return [guide, book('wald', [topic('baum', 'Bäume')], { language: 'de' })];
}
