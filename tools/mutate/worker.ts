/** Takes each path that it is sent all the way to HTML, and answers with the faults that it met. */

import { checkOptions } from '../../src/publish/options/index.ts';
import { contentOf } from '../../src/publish/site-content.ts';
import { Stages } from '../../src/publish/stages.ts';
import { loadLayouts } from '../../src/site/pages/layouts.ts';

const render = loadLayouts(undefined);

async function faultsOf(path: string): Promise<string[]> {
  const checked = checkOptions('build', { input: path, search: false });
  const stages = new Stages(checked);
  const books = await stages.read('dist');
  if (books.length > 0) {
    const { pages } = await contentOf(stages.link(books), checked.options, stages);
    for await (const page of pages) render(page.source());
  }
  return stages
    .report()
    .diagnostics.filter(({ code }) => code === 'internal-error')
    .map(({ message }) => message);
}

process.on('message', async (path: string) => {
  process.send?.(await faultsOf(path).catch((error: unknown) => [String(error)]));
});
