import { expect, it } from 'vitest';
import { samplesOf, violationsIn } from '../support/axe.ts';
import { describeInBrowser } from '../support/browser.ts';
import { corpusPath } from '../support/corpus.ts';
import { buildSite } from '../support/site.ts';

describeInBrowser('axe finds no violation of WCAG 2.1 AA', (newPage) => {
  it('on real files', async () => {
    const input = ['winhelp/win95/calc.hlp', 'panoti/tdhw-manual'].map((path) => corpusPath(path));
    const site = await buildSite({ input, search: false });
    expect(await violationsIn(await newPage(), site, samplesOf(site))).toEqual([]);
  });
});
