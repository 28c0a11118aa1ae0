import fc from 'fast-check';
import { expect, it } from 'vitest';
import { book, topic, toTopic } from '../../builders/model.ts';
import { entry, keywordIndex } from './books.ts';
import { siteOf } from './site.ts';

const PIECES = [
  '<',
  '>',
  '"',
  "'",
  '&',
  '&lt;',
  '</title>',
  '<b>',
  '<!--',
  '{{ 7 }}',
  '{% if',
  '$&',
  '\\',
  '=',
  'é',
];
const awkward = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
  .map((pieces) => `A${pieces.join('')}z`);

const ENTITIES = { lt: '<', gt: '>', quot: '"', amp: '&', '#39': "'", '#92': '\\' };
const decode = (html) => html.replace(/&(#?\w+);/g, (_, name) => ENTITIES[name]);

/** A page's tags and attribute names. Text that became markup would change them. */
const skeleton = (html) => html.replace(/="[^"<>]*"/g, '').replace(/>[^<>]*</g, '><');

/** One book alone, and two together, with `text` wherever a document can put any. */
function plansWith(text) {
  const named = (name) =>
    book(name, [topic('a', text), topic('b', `${text} b`)], {
      title: text,
      start: 'a',
      copyright: text,
      producer: { name: text, website: text, email: text },
      contents: [entry(text, 'a', [entry(text, undefined, [entry(text, 'b')])])],
      indexes: [
        keywordIndex({ [text]: ['a', 'b'] }),
        keywordIndex({ [text]: ['a'] }, { id: 'L', title: text }),
      ],
      buttons: [
        { id: 'a', label: text, target: toTopic('a', { file: text }) },
        { id: 'b', label: text, target: { kind: 'keywords', index: 'K', keywords: [text] } },
      ],
    });
  return [siteOf([named('one')]), siteOf([named('one'), named('two')], { title: text })];
}

const pagesOf = (plans) => plans.flatMap((site) => site.paths.map(site.page));

it('keeps titles, labels, keywords and credits as text on every kind of page', () => {
  const plain = pagesOf(plansWith('Aqqz'));
  const count = (html, text) => html.split(text).length;
  fc.assert(
    fc.property(awkward, (text) => {
      const plans = plansWith(text);
      const pages = pagesOf(plans);
      expect(pages.map(skeleton)).toEqual(plain.map(skeleton));
      expect(pages.map((html) => count(decode(html), text))).toEqual(
        plain.map((html) => count(html, 'Aqqz')),
      );
      const [[label]] = JSON.parse(
        plans[0].file('en/one/contents.js').replace(/^[^=]*=|;\n$/g, ''),
      );
      expect(label).toBe(text);
    }),
    { seed: 6, numRuns: 20 },
  );
});
