import { describe, expect, it } from 'vitest';
import { formerGlossaryPages } from '../../src/released/site/glossary.ts';
import { link, paragraph, topic, toTopic } from '../builders/model.ts';
import { modelOf } from '../markup/support.ts';
import { editionOf, entry, heading, outline, page } from './support.ts';

const large = (value) => heading(value).children[0];
const titlesOf = (edition) => [...edition.pages.values()].map(({ title }) => title);

describe('a title that many topics share', () => {
  it.each(['<new topic>', 'Untitled'])('is no title where a tool left it: %s', (left) => {
    const edition = editionOf([
      topic('a', left, [heading('Lamps'), paragraph(link('Filling', toTopic('b')))]),
      topic('b', left, ['Pour slowly.']),
      topic('c', left, ['Cut it straight.']),
    ]);
    expect(titlesOf(edition)).toEqual(['Lamps', 'Filling', 'Cut it straight.']);
    expect(edition.pages.get('b').path).toMatch(/\/(new-topic|untitled)-\w{6}\.html$/);
  });

  it('is replaced in an author’s contents too, where a tool copied it there', () => {
    const topics = [...'abc'].map((id) => topic(id, '<new topic>', [heading(`Lamp ${id}`), id]));
    const contents = topics.map(({ id, title }) => ({ ...entry(id), label: title }));
    expect(outline(editionOf(topics, { contents }).contents)).toEqual([
      'Lamp a',
      'Lamp b',
      'Lamp c',
    ]);
  });

  it('stays where the contents call the topics so', () => {
    const topics = [...'abc'].map((id) => topic(id, 'OK', [`Closes dialog ${id}.`]));
    const contents = topics.map(({ id }) => ({ ...entry(id), label: 'OK' }));
    expect(titlesOf(editionOf(topics, { contents }))).toEqual(['OK', 'OK', 'OK']);
  });

  it('stays where the topics show it', () => {
    const topics = [...'abc'].map((id) => topic(id, 'Example', [heading('Example'), id]));
    expect(titlesOf(editionOf(topics))).toEqual(['Example', 'Example', 'Example']);
  });
});

describe('a link on the line of a heading', () => {
  const titleOf = (content) =>
    editionOf([{ ...topic('a', undefined, content), next: 'b' }, page('b')]).pages.get('a').title;
  const linkIn = (text, target = toTopic('b')) => ({ ...link('', target), children: [text] });
  const top = link('Top of the book', toTopic('b'));

  it.each([
    ['follows in plain type', [large('Filling '), top]],
    ['comes first in plain type', [top, large(' Filling')]],
    ['follows a tab', [large('Filling'), { type: 'tab' }, linkIn(large('Top'))]],
    ['stands in brackets', [large('Filling ['), linkIn(large('Top')), large(']')]],
    ['goes back', [large('Filling '), linkIn(large('Back'), { kind: 'place', place: 'back' })]],
  ])('is no part of the name where it %s', (_, line) => {
    expect(titleOf([paragraph(...line), 'Pour slowly.'])).toBe('Filling');
  });

  it('is part of the name where it is one of its words', () => {
    const line = paragraph(large('Filling with '), linkIn(large('oil')));
    expect(titleOf([line, 'Pour slowly.'])).toBe('Filling with oil');
  });

  it('is left out of a stated heading too', () => {
    const content = modelOf(
      '<h1>Filling | <a href="https://example.org/">Home</a></h1><p>Pour.</p>',
    );
    expect(titlesOf(editionOf([{ id: 'a', content }]))).toEqual(['Filling']);
  });

  it('is not the first words of a page with no heading', () => {
    expect(titleOf([paragraph(top), 'Pour slowly.'])).toBe('Pour slowly.');
  });
});

describe('a topic with no title that only a program opens', () => {
  const headed = (id, title, size) => topic(id, title, [heading(id, size), 'Some words.']);
  const edition = editionOf(
    [headed('Oil', 'Oil', 20), headed('Open dialog', undefined, 20), headed('OK', undefined, 12)],
    { mapNumbers: { 1: { topic: 'Open dialog' }, 2: { topic: 'OK' } } },
  );

  it('is a page where it is headed as the pages are, and else a popup', () => {
    expect(edition.contents.map(({ label }) => label)).toEqual(['Oil', 'Open dialog']);
    expect(edition.glossary.map(({ title }) => title)).toEqual(['OK']);
  });

  it('leaves a redirect where its list was published', () => {
    expect(formerGlossaryPages(edition, [{ path: 'en/a/index.glossary.html' }])).toEqual([
      ['en/a/index.reference.html', 'en/a/index.contents.html'],
    ]);
  });
});
