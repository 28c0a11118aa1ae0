import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { book, topic } from '../../builders/model.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { buildSite } from '../../support/site.ts';
import { guide, translatedGuide } from './books.ts';
import { linksIn, part, siteOf, tagsOf } from './site.ts';

const OWLS = 'en/guide/owls.html';
const planWith = (files, books = [guide()]) => siteOf(books, { templates: scratchFolder(files) });

describe("a user's templates folder", () => {
  it('replaces the layout of the same name and no other', () => {
    const site = planWith({
      'topic.njk': '{{ heading }} in {{ book.title }}: {{ article.html | safe }}',
    });
    expect(site.page(OWLS)).toBe('Owls in The guide: <h1>Article</h1>');
    expect(site.page('index.html')).toBe(siteOf([guide()]).page('index.html'));
  });

  it('can extend the layout that it replaces, and include files of its own', () => {
    const site = planWith({
      'base.njk':
        '{% extends "rehelp/base.njk" %}{% block footer %}{% include "parts/imprint.njk" %}{% endblock %}',
      'parts/imprint.njk': '<footer>Imprint</footer>',
    });
    expect(site.page(OWLS)).toContain('</main><footer>Imprint</footer></body>');
    expect(site.page('index.html')).toContain('</main><footer>Imprint</footer></body>');
  });

  it('overrides single strings, in pages and for scripts', () => {
    const site = planWith({ 'strings/de.json': '{"contents": "Übersicht"}' }, [
      translatedGuide('de'),
    ]);
    expect(linksIn(part(site.page('de/guide/eulen.html'), 'div', 'places'))[0][0]).toBe(
      'Übersicht',
    );
    expect(site.file('assets/strings/de.js')).toMatch(/"contents":"Übersicht".*"next":"Weiter"/);
  });

  it('adds a language, with English for what it leaves out', () => {
    const site = planWith({ 'strings/eo.json': '{"contents": "Enhavo"}' }, [
      guide({ language: 'eo' }),
    ]);
    const places = linksIn(part(site.page('eo/guide/owls.html'), 'div', 'places'));
    expect(places.map(([label]) => label)).toEqual(['Enhavo', 'Index']);
  });

  it.each([
    ['topic.njk', '{% if %}', /^[^\n]*topic\.njk[^\n]*$/],
    ['topic.njk', '{% extends "gone.njk" %}', /no layout named gone\.njk/],
    ['strings/en.json', '{"next": ', /en\.json: /],
    ['strings/en.json', '{"next": 1}', /en\.json: expected an object whose values are strings/],
  ])('names the file when %s is %s', async (name, content, message) => {
    const building = buildSite({ books: [guide()], templates: scratchFolder({ [name]: content }) });
    await expect(building).rejects.toMatchObject({ name: 'TemplateError' });
    await expect(building).rejects.toThrow(message);
    await expect(building).rejects.not.toThrow(/pages\.rehelp/);
  });

  it('has Eleventy’s filters and data, and a document’s text is still no template', async () => {
    const templates = scratchFolder({
      'topic.njk': '{{ heading | slugify }} {{ page.url }} {{ heading }}',
    });
    const site = await buildSite({
      books: [book('a', [topic('b', '{{ 6 * 7 }} <Öl>')])],
      templates,
    });
    expect(site.read('en/a/6-7-öl.html')).toBe('6-7-oel /en/a/6-7-öl.html {{ 6 * 7 }} &lt;Öl&gt;');
  });
});

it("loads a user's stylesheet last", () => {
  const stylesheet = join(scratchFolder({ 'mine.css': 'b{color:red}' }), 'mine.css');
  const site = siteOf([guide()], { stylesheet });
  expect(site.file('assets/custom.css')).toBe('b{color:red}');
  expect(tagsOf(site.page(OWLS), 'link rel="stylesheet"').at(-1)).toContain(
    '../../assets/custom.css',
  );
});
