import fc from 'fast-check';
import { expect, it } from 'vitest';
import { AssetStore } from '../../../src/model/assets.ts';
import { book, link, paragraph, text, topic, toTopic } from '../../builders/model.ts';
import { library, RED_SQUARE } from '../../export/books.ts';
import { roundTrip } from './support.ts';

it('builds the same site from the export of two linked books', async () => {
  const [guide, wald] = library();
  const hit = { target: { kind: 'topic', address: { topic: 'wrens', anchor: 'song' } } };
  const web = { target: { kind: 'web', url: 'https://example.org/' }, label: 'Online' };
  guide.indexes[0].keywords.push({ text: 'song', hits: [hit, web] });
  guide.indexes.push({
    id: 'A',
    visible: false,
    separators: '',
    keywords: [{ text: 'TWren', hits: [hit] }],
  });
  guide.indexes[0].keywords.push({ text: 'a, b, c', parent: 'a, b', hits: [hit] });
  const children = [link('x', toTopic('owls')), text(' + '), link('x', toTopic('wrens'))];
  guide.topics[4].content = {
    type: 'root',
    layout: 'stated',
    children: [{ type: 'code', children }],
  };
  guide.mapNumbers[7] = hit.target.address;
  const { before, after, told } = await roundTrip([guide, wald]);
  expect([after, told]).toEqual([before, []]);
  expect(after['en/guide'].pages.welcome).toMatchObject({ hotspots: 2 });
  expect(after['en/guide'].deepLinks).toMatchObject({
    mapNumbers: { 7: ['wrens.html#song'] },
    hiddenKeywords: { TWren: ['wrens.html#song'] },
  });
});

const IDS = ['a', 'b', 'c'];
const store = new AssetStore();
const asset = store.add(Buffer.from(RED_SQUARE), 'svg');

const signs = [
  ...'\\`*_[]()<>#+-.!|~=&:"$ ',
  'é',
  'の',
  '1',
  '<b>',
  '&lt;',
  '<!--',
  'http://a.b',
  'www.a.b',
  'a@b.c',
  '---',
  'ab ',
];
const words = fc
  .array(fc.constantFrom(...signs), { maxLength: 4 })
  .map((all) => `${all.join('')}x`);
const style = fc.constantFrom({}, { bold: true }, { italic: true }, { generic: 'monospace' });
const run = fc.record({ type: fc.constant('text'), value: words, style });
const target = fc
  .tuple(fc.constantFrom(...IDS), fc.boolean())
  .map(([id, popup]) => toTopic(id, { popup }));
const line = fc.array(
  fc.oneof(
    run,
    run,
    fc.tuple(words, target).map(([label, to]) => link(label, to)),
  ),
  { minLength: 1, maxLength: 3 },
);
const lines = line.map((children) => [paragraph(...children)]);
const some = (item) => fc.array(item, { minLength: 2, maxLength: 2 });
const holding = (type, children, rest = {}) =>
  fc.record({ type: fc.constant(type), children, ...rest });
const block = fc.oneof(
  holding('paragraph', line),
  holding('heading', line, { depth: fc.constant(2) }),
  holding(
    'code',
    words.map((value) => [text(value)]),
  ),
  holding('callout', lines),
  holding('quotation', lines),
  holding('list', some(holding('listItem', lines)), {
    numbering: fc.constantFrom(undefined, '1', 'a', 'I'),
  }),
  holding(
    'definitionList',
    fc.tuple(holding('definitionTerm', line), holding('definitionDetails', lines)),
  ),
  holding('table', some(holding('tableRow', some(holding('tableCell', lines))))),
  some(target).map((targets) => {
    const hotspots = targets.map((to, at) => ({
      x: 0,
      y: 20 * at,
      width: 9,
      height: 9,
      target: to,
    }));
    return paragraph({ type: 'picture', asset, width: 60, height: 60, hotspots });
  }),
);
const parts = fc.tuple(
  fc.option(words, { nil: undefined }),
  fc.array(block, { minLength: 1, maxLength: 3 }),
);

it('builds the same site from the export of any topics', async () => {
  const property = fc.asyncProperty(fc.tuple(parts, parts, parts), words, async (all, keyword) => {
    const topics = all.map(([title, children], at) =>
      topic(IDS[at], title, [], { content: { type: 'root', layout: 'stated', children } }),
    );
    const keywords = [{ text: keyword, hits: [{ target: toTopic('b') }] }];
    const { before, after, told } = await roundTrip([
      book('any', topics, {
        assets: store.list(),
        indexes: [{ id: 'K', visible: true, separators: ',:', keywords }],
        mapNumbers: { 1: { topic: 'c' } },
      }),
    ]);
    expect([after, told]).toEqual([before, []]);
  });
  await fc.assert(property, { numRuns: 12 });
});
