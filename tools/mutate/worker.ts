/** Takes each path that it is sent all the way to HTML, and answers with the faults that it met. */

import nunjucks from 'nunjucks';
import { checkOptions } from '../../src/publish/options/index.ts';
import { contentOf } from '../../src/publish/site-content.ts';
import { Stages } from '../../src/publish/stages.ts';
import { layoutsIn } from '../../src/site/pages/layouts.ts';

const layouts = layoutsIn(new nunjucks.Environment(), undefined);

async function faultsOf(path: string): Promise<string[]> {
  const checked = checkOptions('build', { input: path, search: false });
  const stages = new Stages(checked);
  const books = await stages.read('dist');
  if (books.length > 0) {
    const content = contentOf(stages.link(books), checked.options, stages);
    await content((page) => {
      const source = page.source();
      if (typeof source === 'object') layouts.render(`${source.layout}.njk`, source.variables);
    });
  }
  return stages
    .report()
    .diagnostics.filter(({ code }) => code === 'internal-error')
    .map(({ message }) => message);
}

process.on('message', async (path: string) => {
  process.send?.(await faultsOf(path).catch((error: unknown) => [String(error)]));
});
