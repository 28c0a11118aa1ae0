import { toHtml } from 'hast-util-to-html';
import { unified } from 'unified';
import { describe, expect, it } from 'vitest';
import type { Field, Inline } from '../../src/model/nodes.ts';
import { modelToHast, recoverStructure } from '../../src/transform/index.ts';
import {
  bold,
  convert,
  designed,
  fixed,
  flow,
  formatted,
  hanging,
  htmlOf,
  link,
  p,
  picture,
  styled,
  table,
  to,
} from './support.ts';

const inline = (...nodes: Inline[]): string => htmlOf(p(...nodes)).replace(/^<p[^>]*>|<\/p>$/g, '');
const withoutHashes = (text: string): string => text.replace(/\bs[0-9a-f]{8}\b/g, 's');

describe('text', () => {
  it('uses elements for emphasis, and one for neighbouring runs that look alike', () => {
    expect(
      htmlOf(p('a ', bold('b'), bold('c'), styled({ italic: true, face: 'Arial' }, 'd'))),
    ).toBe('<p>a <strong>bc</strong><em>d</em></p>');
  });

  it('keeps spaces out of inline code', () => {
    expect(htmlOf(p('a', fixed(' b c '), 'd'))).toBe('<p>a <code>b c</code> d</p>');
  });

  it('shares one class among runs of a colour, and needs none for black', () => {
    const red = (): Inline[] => styled({ color: '#800000' }, 'a');
    const { html, css } = convert(flow(p(red(), styled({ color: '#000000' }, 'b'), red())));
    expect(withoutHashes(html)).toBe('<p><span class="s">a</span>b<span class="s">a</span></p>');
    expect(withoutHashes(css)).toMatch(/^\.s\.s\{color:light-dark\(#800000,#\w{6}\)\}\n$/);
  });

  it('keeps a size relative to the body', () => {
    expect(withoutHashes(convert(flow(p('a', styled({ size: 26 }, 'b')))).css)).toBe(
      '.s.s{font-size:1.5em}\n',
    );
  });
});

describe('paragraphs', () => {
  it('keep their indent, alignment and direction', () => {
    expect(
      htmlOf(
        p('a'),
        formatted({ indentStart: 48, align: 'center', direction: 'rtl', spaceAbove: 12 }, 'b'),
      ),
    ).toBe('<p>a</p><p class="align-center indent-2" dir="rtl">b</p>');
  });

  it('stand in one frame where they have the same border', () => {
    const boxed = formatted(
      { spaceAbove: 12, border: { sides: ['top', 'right', 'bottom', 'left'], line: 'thin' } },
      'a',
    );
    expect(withoutHashes(htmlOf(boxed, boxed))).toBe(
      '<div class="frame box s"><p>a</p><p>a</p></div>',
    );
  });

  it('become a rule where they are empty and have a border', () => {
    expect(htmlOf(p('a'), formatted({ border: { sides: ['bottom'], line: 'thin' } }), p('b'))).toBe(
      '<p>a</p><hr><p>b</p>',
    );
  });

  it('become a rule where they are a row of dashes', () => {
    expect(htmlOf(p('a'), p('-'.repeat(40)), p('b'))).toBe('<p>a</p><hr><p>b</p>');
  });

  it('give their direction to their list', () => {
    expect(htmlOf(formatted({ direction: 'rtl' }, '•\tא'))).toMatch(/^<ul dir="rtl">/);
  });
});

describe('links', () => {
  it('mark popups and actions for the scripts', () => {
    expect(inline(link(to('a', true), 'A'), link({ kind: 'place', place: 'back' }, 'B'))).toBe(
      '<a href="a.html" aria-haspopup="dialog">A</a><a href="index.html" data-action="back">B</a>',
    );
  });

  it('are text with a hint where they lead nowhere', () => {
    expect(inline(link({ kind: 'topic', address: { context: 1 } }, 'A'))).toBe(
      '<span class="dead-end" title="This link leads to other.hlp, which is not part of this site.">A</span>',
    );
  });

  it('name a button that has no label, and drop it before words that lead to the same place', () => {
    const button: Inline = { ...link(to('a')), look: 'button' };
    expect(inline(button)).toBe(
      '<a href="a.html" class="button" title="About a" aria-label="About a">›</a>',
    );
    expect(htmlOf(p(button, ' ', link(to('a'), 'More')))).toBe('<p> <a href="a.html">More</a></p>');
  });

  it('give up the bullet that the author drew them round', () => {
    expect(htmlOf(hanging(link(to('a'), '1.\tOpen')))).toBe(
      '<ol><li><a href="a.html">Open</a></li></ol>',
    );
  });
});

describe('pictures', () => {
  it('have named hotspots that are placed in shares of the picture', () => {
    const hotspots = [{ x: 50, y: 0, width: 300, height: 10, target: to('a') }];
    expect(inline(picture(200, 40, { hotspots }))).toBe(
      '<span class="image-map"><img src="a.png" alt="Picture" width="200" height="40">' +
        '<a href="a.html" class="hotspot" title="About a" aria-label="About a" ' +
        'style="left:25%;top:0%;width:75%;height:25%;z-index:566"></a></span>',
    );
  });

  it('never put one link inside another', () => {
    const map = picture(20, 20, {
      hotspots: [{ x: 0, y: 0, width: 5, height: 5, target: to('b') }],
    });
    expect(inline(link(to('a'), map)).match(/<a |<\/a>/g)).toEqual(['<a ', '</a>', '<a ', '</a>']);
  });

  it('link to their enlargement', () => {
    expect(inline(picture(30, 30, { enlarged: 'big.png', alt: 'Pump' }))).toBe(
      '<a href="big.png" data-enlarge="" title="Enlarge"><img src="a.png" alt="Pump" width="30" height="30"></a>',
    );
  });

  it('show a drawing with its words', () => {
    const { html } = convert(
      flow({ type: 'drawing', asset: 'a.svg', name: 'Map', width: 9, height: 9, lines: ['North'] }),
    );
    expect(html).toMatch(
      /^<figure class="drawing"><div class="drawing-view"><a href="a.svg" data-enlarge.*download="Map.svg".*<li>North<\/li>/,
    );
  });

  it('show a gallery item under its linked name', () => {
    expect(
      htmlOf({
        type: 'gallery',
        children: [
          { type: 'figure', caption: 'Map', target: to('a'), children: [picture(30, 30)] },
        ],
      }),
    ).toBe(
      '<div class="gallery"><figure><div class="exhibit matted"><img src="a.png" alt="Map" width="30" height="30"></div>' +
        '<figcaption><a href="a.html" class="spread"><bdi>Map</bdi></a></figcaption></figure></div>',
    );
  });

  it('name the groups without pictures in one line', () => {
    expect(htmlOf({ type: 'gallery', children: [], emptyGroups: ['Spares', '<b>'] })).toBe(
      '<div class="gallery"></div><p class="empty-groups">Groups without pictures: Spares, &#x3C;b></p>',
    );
  });
});

describe('media and files', () => {
  it('fetch nothing from another host before it is played', () => {
    expect(
      inline({ type: 'media', kind: 'audio', source: { url: 'https://example.org/a.mp3' } }),
    ).toBe('<audio src="https://example.org/a.mp3" controls preload="none"></audio>');
  });

  it('play no address that is not of the web', () => {
    expect(inline({ type: 'media', kind: 'video', source: { url: 'C:\\a.avi' } })).toBe(
      '<span class="placeholder">Not available: C:\\a.avi</span>',
    );
  });

  it('offer a download under its name, with its size', () => {
    expect(inline({ type: 'download', asset: 'a.bin', name: 'Plan.emf', byteLength: 1540 })).toBe(
      '<a href="a.bin" download="Plan.emf" class="download"><bdi>Plan.emf</bdi> <small>Download, 1.5\u00a0kB</small></a>',
    );
  });
});

describe('tables', () => {
  it('stretch a short row over the columns that its cells covered', () => {
    const { children: rows } = table([p('a'), p('b'), p('c')], [p('d'), p('e')]);
    const widths = [
      [50, 50, 50],
      [100, 50],
    ];
    expect(
      htmlOf({
        type: 'table',
        children: rows.map((row, index) => ({ ...row, widths: widths[index] })),
      }),
    ).toContain('<tr><td colspan="2">d</td><td>e</td></tr>');
  });
});

describe('designed pages', () => {
  const fieldOf = (more: Partial<Field>) => {
    const { html, css } = convert(
      designed({
        type: 'row',
        children: [{ type: 'field', children: [p({ type: 'text', value: 'a' })], ...more }],
      }),
    );
    return { html: withoutHashes(html), css: withoutHashes(css) };
  };

  it('keep their fonts', () => {
    const { css } = convert(
      designed(p(styled({ face: 'Georgia', generic: 'serif', size: 24 }, 'a'))),
    );
    expect(withoutHashes(css)).toBe('.s.s{font-family:"Georgia",serif;font-size:1.5rem}\n');
  });

  it('make their own first line the h1 where it says the title', () => {
    expect(withoutHashes(convert(designed(p('Log'), p('Text')), { title: 'Log' }).html)).toBe(
      '<h1 class="own-title"><span class="s">Log</span></h1><p><span class="s">Text</span></p>',
    );
  });

  it('make a whole field a link, with an anchor and a tooltip', () => {
    expect(fieldOf({ id: 'f1', target: to('b'), tooltip: 'Tip' }).html).toBe(
      '<div class="row"><div id="f1" class="field"><a href="b.html" class="face" aria-describedby="tip.1"><p>a</p></a>' +
        '<button type="button" class="tooltip-mark" aria-label="More information" aria-describedby="tip.1"></button>' +
        '<span id="tip.1" role="tooltip">Tip</span></div></div>',
    );
  });

  it('place a box in the room that its field has', () => {
    const { css } = fieldOf({ width: 100, roomWidth: 300, alignX: 'center' });
    expect(css.trim().split('\n').sort()).toEqual([
      '.s.s{flex-basis:300px}',
      '.s.s{max-width:100px;margin-inline:auto}',
    ]);
  });

  it('follow the theme where their page is white, and keep any other colour', () => {
    const classesOn = (background: string) =>
      convert({ ...designed(p('a')), box: { background } }).tree.data?.className;
    expect(classesOn('#ffffff')).toEqual(['designed']);
    expect(classesOn('#ffffe0')).toContain('sheet');
  });

  it('write in light ink on a dark box', () => {
    expect(fieldOf({ box: { background: '#000040' } }).css).toMatch(
      /background-color:#000040;color:#[c-f]/,
    );
  });
});

it('works with no site around it, and then links only to the web', () => {
  const root = flow(p(link({ kind: 'web', url: 'www.example.org' }, 'A'), link(to('b'), 'B')));
  expect(toHtml(unified().use(recoverStructure).use(modelToHast).runSync(root))).toBe(
    '<p><a href="http://www.example.org/" rel="external noreferrer">A</a>' +
      '<span class="dead-end" title="The topic that this link leads to is missing.">B</span></p>',
  );
});
