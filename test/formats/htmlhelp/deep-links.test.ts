import { expect, it } from 'vitest';
import { lookUp } from '../../../src/browser/deep-links/lookup.ts';
import { linkBooks } from '../../../src/link/index.ts';
import { deepLinkTable } from '../../../src/site/deep-links.ts';
import { page } from '../../builders/htmlhelp.ts';
import { read } from './support.ts';

const files = {
  'html/Wicks.htm': page('Wicks', '<a name="Trim it"></a>Trim them.'),
  'tips.txt':
    '.topic 5\r\nTurns the wick up.\r\n\r\n.topic IDH_OIL\r\n; not shown\r\nShows the oil.',
};

it.each([
  ['topic', '/HTML\\wicks.htm', 'wicks.html'],
  ['topic', 'lamp.chm::/html/wicks.htm#Trim%20it>main', 'wicks.html#trim_20it'],
  ['topic', 'html/oil.htm', undefined],
  ['context', '7', 'wicks.html#trim_20it'],
  ['context', '5', 'turns-the-wick-up.html'],
  ['id', 'idh_oil', 'shows-the-oil.html'],
  ['keyword', 'wicks, trimming', 'wicks.html'],
])('?%s=%s opens %s', async (request, value, href) => {
  const keywords = [[['wicks', 'trimming'], ['html/wicks.htm']]];
  const { book } = await read(files, { numbers: { 7: 'html/wicks.htm#trim it' }, keywords });
  const table = deepLinkTable(linkBooks([book]).site.editions[0]);
  expect(lookUp(table, request, value)[0]?.[0]).toBe(href);
});
