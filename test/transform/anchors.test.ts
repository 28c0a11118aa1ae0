import { readdirSync, readFileSync } from 'node:fs';
import { fromHtml } from 'hast-util-from-html';
import { describe, expect, it } from 'vitest';
import { addHeadingIds } from '../../src/transform/anchors.ts';

function idsOf(html) {
  const tree = fromHtml(html, { fragment: true });
  addHeadingIds(tree);
  return tree.children.map((node) => node.properties.id);
}

describe('a heading’s id', () => {
  it('is made of its words, in any script', () => {
    expect(idsOf('<h1>Kettle</h1><h2>See <b>Also</b>:</h2><h3>Größe<br>水</h3>')).toEqual([
      undefined,
      'see-also',
      'größe-水',
    ]);
  });

  it('is numbered where the words come again, or there are none', () => {
    const html = '<h2>Use</h2><h2>Use 1</h2><h2>Use</h2><h2>* * *</h2><h2><img></h2>';
    expect(idsOf(html)).toEqual(['use', 'use-1', 'use-2', 'section', 'section-1']);
  });

  it('yields to the topic’s own anchors, wherever they stand', () => {
    expect(idsOf('<h2>Line 2</h2><span id="line-2"></span>')).toEqual(['line-2-1', 'line-2']);
  });

  it('is never one of the frame’s', () => {
    const layouts = readdirSync('templates/layouts')
      .map((name) => readFileSync(`templates/layouts/${name}`, 'utf8'))
      .join('');
    const frameIds = [...layouts.matchAll(/ id="([\w-]+)"/g)].map(([, id]) => id);
    expect(frameIds).toContain('search');
    for (const id of [...frameIds, 'search-option-1', 'popup-1-a', 'site-sidebar']) {
      expect(idsOf(`<h2>${id}</h2>`)).not.toContain(id);
    }
  });
});
