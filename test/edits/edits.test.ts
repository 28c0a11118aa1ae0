import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../src/edits/index.ts';
import { filesToEdit } from '../../src/export/markdown/edition-files.ts';
import { linkBooks } from '../../src/link/index.ts';
import { rulesIn, unedited, withEdits, withReplacements } from '../../src/publish/edits.ts';
import { book, link, paragraph, text, topic } from '../builders/model.ts';
import { library } from '../export/books.ts';
import { folderOf, siteOf, told } from '../formats/markdown/support.ts';

function frozen(value) {
  if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return value;
  Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

const head = (...lines) => `---\n${lines.join('\n')}\n---\n`;

/** The names of `files` are slugs of the guide. The books are frozen, so none is changed in place. */
async function edit(files, read = library(), rules = []) {
  const paths = Object.entries(files).map(([slug, content]) => [`en/guide/${slug}.md`, content]);
  const folder = folderOf(new Map(paths), 'edits');
  const { books, diagnostics } = await applyEdits(unedited(frozen(read)), folder, rules);
  const lines = told(diagnostics).map((line) => line.replace('edits/en/guide/', ''));
  return { ...(await siteOf(books))['en/guide'], books, read, told: lines };
}

const labels = (entries) =>
  entries
    .map(
      ([label, ...rest]) => label + (Array.isArray(rest.at(-1)) ? `(${labels(rest.at(-1))})` : ''),
    )
    .join();

describe('an edit', () => {
  it('that is left as it was written changes nothing', async () => {
    const { site } = linkBooks(library());
    const files = {};
    for (const page of site.editions[1].pages.values()) {
      const [{ path, content }] = await filesToEdit(site, page, {});
      files[path.slice('en/guide/'.length, -'.md'.length)] = content;
    }
    const { books, told } = await edit(files);
    expect([await siteOf(books), told]).toEqual([await siteOf(library()), []]);
  });

  it('gives a title everywhere, keeps the URL, and leaves all else the same objects', async () => {
    const read = library();
    const heading = paragraph(
      { ...text('Ow'), style: { bold: true } },
      { ...text('ls'), style: { bold: true } },
    );
    read[0].topics[3].content.children.unshift(heading);
    const { pages, contents, lists, books } = await edit(
      { owls: head('title: Night birds') },
      read,
    );
    expect(pages.owls).toMatchObject({
      title: 'Night birds',
      words: expect.stringMatching(/^NightbirdsBack/),
    });
    expect(labels(contents)).toBe('Welcome,Birds(Night birds,Wrens,Their song),Ponds');
    expect(lists).toEqual((await siteOf(library()))['en/guide'].lists);
    expect(books[1]).toBe(read[1]);
    expect(books[0].topics.filter((each) => !read[0].topics.includes(each))).toHaveLength(1);
  });

  it('does not move the page whose title clashed with it', async () => {
    const read = () => [book('guide', [topic('a', 'Same'), topic('b', 'Same')])];
    const slugs = Object.keys((await siteOf(read()))['en/guide'].pages);
    const { pages } = await edit({ [slugs[0]]: head('title: Other') }, read());
    expect(Object.keys(pages)).toEqual(slugs);
  });

  it('replaces the text, the keywords or the numbers alone', async () => {
    const { pages, deepLinks, books, told } = await edit({
      welcome: 'See [ponds](ponds.md).',
      owls: head('keywords: [hoot]'),
      ponds: head('context_ids: [5, 1001]'),
    });
    expect(pages.welcome).toMatchObject({ words: 'WelcomeSeeponds.', links: ['ponds.html'] });
    expect(deepLinks).toMatchObject({
      contexts: { '-5': ['owls.html'] },
      mapNumbers: { 5: ['ponds.html'], 1001: ['ponds.html'] },
    });
    expect(deepLinks.keywords).toEqual({ birds: ['wrens.html'], hoot: ['owls.html'] });
    expect(told).toEqual([
      'ponds.md:2: context number 1001 is also that of owls, and now leads here',
    ]);
    expect(books[0].assets).toEqual([]);
  });

  it('hides a topic, also from other books', async () => {
    const read = library();
    const to = { kind: 'topic', file: 'guide.hlp', address: { mapNumber: 1001 } };
    read[1].topics[0].content.children = [paragraph(link('Eulen', to))];
    const { pages, redirects, contents, deepLinks, books } = await edit(
      { owls: head('hidden: true') },
      read,
    );
    expect(JSON.stringify([pages, contents, deepLinks])).not.toMatch(/owls/i);
    expect(redirects).toEqual({ 'en/guide/owls.html': 'en/guide/index.html' });
    expect(books[1].topics[0].content.children).toEqual([paragraph('Eulen')]);
  });

  it('moves a topic, and adds pages', async () => {
    const { contents, pages, told } = await edit({
      ponds: head('parent: owls'),
      eggs: `${head('parent: nests')}# Eggs`,
      nests: `${head('title: Nests', 'parent: index')}See [eggs](eggs.md).`,
    });
    expect(labels(contents)).toBe('Welcome,Birds(Owls(Ponds),Wrens,Their song),Nests(Eggs)');
    expect([pages.nests.links, told]).toEqual([['eggs.html'], []]);
  });

  it('is told of where it fits nothing', async () => {
    const { told } = await edit({
      owl: 'Text.',
      owls: head('parent: ponds'),
      ponds: head('title: Ponds', 'parent: owls'),
      wrens: head('parent: pond'),
    });
    expect(told).toEqual([
      'owl.md: en/guide has no page owl; the nearest is owls',
      'ponds.md:3: the parent owls is this page, or lies under it',
      'wrens.md:2: the parent pond is no page of this book; the nearest is ponds',
    ]);
  });
});

describe('replace', () => {
  it('changes titles, text in several runs, keywords and web addresses, but no URL', async () => {
    const read = frozen(library());
    const rules = rulesIn({
      replace: [
        { from: 'Owls', to: '$& Co' },
        { from: 'at dusk', to: 'late' },
        { from: 'example.org', to: 'example.com' },
        { from: 'birds', to: 'fowl' },
      ],
      files: { 'wald.hlp': { replace: [{ from: 'Ponds', to: 'Teiche' }] } },
    });
    const { books, diagnostics } = await withEdits(await withReplacements(read, rules), rules);
    const { pages, contents, deepLinks, lists } = (await siteOf(books))['en/guide'];
    expect(labels(contents)).toBe('Welcome,Birds($& Co,Wrens,Their song),Ponds');
    expect([pages.owls.title, Object.keys(deepLinks.keywords)]).toEqual(['$& Co', ['fowl', 'no']]);
    expect(pages.welcome.words).toMatch(/^WelcomeTheycomelate\.Seefowl/);
    expect(pages.welcome.links).toContain('https://example.com/a_(b)?c&d');
    expect(lists).toEqual((await siteOf(library()))['en/guide'].lists);
    expect(told(diagnostics)).toEqual(['files.wald.hlp.replace: "Ponds" matches nothing']);
    expect([books[1], books[0].topics[0]]).toSatisfy(
      ([a, b]) => a === read[1] && b === read[0].topics[0],
    );
  });

  it('reaches the text of an edit, unless it would find its own result', async () => {
    const rules = rulesIn({
      replace: [
        { from: 'old', to: 'new' },
        { from: 'Co', to: 'Co Ltd' },
      ],
    });
    const { pages } = await edit({ ponds: 'old Co Ltd' }, library(), rules);
    expect(pages.ponds.words).toBe('PondsnewCoLtd');
  });
});
