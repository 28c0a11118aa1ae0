import { describe, expect, it } from 'vitest';
import type { Block, Root } from '../../src/model/nodes.ts';
import { articleOf } from '../../src/site/articles/article.ts';
import { stringsFor } from '../../src/site/strings.ts';
import { addHeadingIds } from '../../src/transform/anchors.ts';
import {
  convert,
  designed,
  flow,
  formatted,
  hanging,
  htmlOf,
  large,
  link,
  p,
  picture,
  styled,
  table,
  to,
} from './support.ts';

const red = (text: string, more = {}) => styled({ color: '#cc0000', ...more }, text);
const banner = (...children: Block[]): Block => ({
  type: 'banner',
  background: '#c0c0c0',
  children,
});
const box = { background: '#ffffc0' };

describe('the look', () => {
  const title = formatted({ align: 'center' }, red('Tea', { bold: true, size: 20 }));
  const flowing: Root = { ...flow(banner(title), p(red('Hot.'))), box };
  const stated: Root = {
    ...flow(banner({ ...title, type: 'heading', depth: 1 }), p(red('Hot.'))),
    layout: 'stated',
    box,
  };

  it.each([flowing, stated])(
    "is the site's for the ground and headings of a $layout page, and not for its text",
    (root) => {
      const { html, tree } = convert(root, { title: 'Tea' });
      expect(tree.data.className).toEqual(['flow']);
      expect(html).toMatch(
        /^<header class="banner"><h1>Tea<\/h1><\/header><p><span class="s\w+">Hot/,
      );
    },
  );

  it("may be the original's", () => {
    const { html, tree } = convert(flowing, { title: 'Tea', look: 'original' });
    expect(tree.data.className).toContain('sheet');
    expect(html).toMatch(
      /^<header class="banner washed s\w+"><h1 class="align-center"><span class="s\w+">Tea/,
    );
  });

  it('leaves a designed page alone', () => {
    const root = { ...designed(title), box };
    expect(convert(root, { title: 'Tea' })).toEqual(
      convert(root, { title: 'Tea', look: 'original' }),
    );
  });

  it("has the site's bullet for one small picture before every item", () => {
    const root = flow(...['Green', 'Black'].map((text) => hanging(picture(9, 9), `\t${text}`)));
    expect(convert(root).html).toMatch(/^<ul><li>Green<span class="replaced" hidden><img/);
    expect(convert(root, { look: 'original' }).html).toMatch(
      /^<ul><li class="marked"><span class="marker"><img/,
    );
  });
});

describe('a page', () => {
  it('shows a title once that was typed twice', () => {
    expect(
      convert(flow(banner(p(large('Tea'))), p(large('Tea')), p('Hot.')), { title: 'Tea' }).html,
    ).toMatch(/<h1>Tea<\/h1><\/header><p class="replaced" hidden>.*?Tea.*?<\/p><p>Hot/);
  });

  it('underlines no space before a word', () => {
    expect(htmlOf(p('In', styled({ underline: 'single' }, ' cups'), '.'))).toMatch(
      /^<p>In <span class="s\w+">cups<\/span>/,
    );
  });

  it('shows no button that leads nowhere', () => {
    const root = flow(p({ ...link(to('a'), 'Related Topics'), look: 'button' }));
    expect(convert(root, { resolve: () => ({ kind: 'none', reason: 'no-match' }) }).html).toBe(
      '<p class="nowhere"><span class="dead-end no-match" title="No related topics were found.">Related Topics</span></p>',
    );
  });

  it.each(['*.cpl', '&f', '*.*', '/a', 'C:\\', 'C++'])(
    'keeps the order of %s in right-to-left text',
    (word) => {
      const [paragraph] = convert(flow(p(`כתוב (${word}) או Word.`)), { direction: 'rtl' }).tree
        .children;
      expect(
        paragraph.children.map((node) => node.value ?? [node.tagName, node.children[0].value]),
      ).toEqual(['כתוב (', ['bdi', word], ') או Word.']);
    },
  );

  it('stacks passages that stand side by side, and no table of terms', () => {
    const passage = p('Warm the pot with some hot water before the leaves go into it, and wait.');
    expect(convert(flow(table([passage, passage]))).html).toContain(
      '<table class="one-row stacks">',
    );
    expect(convert(flow(table([p('Pot'), passage], [p('Cup'), passage]))).html).toContain(
      '<table>',
    );
  });

  it('leaves a link to the top out of its outline', () => {
    const sections = ['Pots', 'Cups', 'Jugs'].flatMap((name): Block[] => [
      { type: 'heading', depth: 2, children: p(`${name}  `, link(to('a'), 'Top')).children },
      p('Tea. '.repeat(200)),
    ]);
    const { tree } = convert(flow(...sections));
    addHeadingIds(tree);
    expect(
      articleOf(tree, { kind: 'topic' }, stringsFor('en')).outline.map(({ label }) => label),
    ).toEqual(['Pots', 'Cups', 'Jugs']);
  });
});
