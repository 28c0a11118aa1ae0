/** Takes each path that it is sent all the way to HTML, and answers with the faults that it met. */

import { ingest } from '../../src/ingest/index.ts';
import { checkOptions } from '../../src/publish/options.ts';
import { prepareSite } from '../../src/publish/prepare.ts';

async function faultsOf(path: string): Promise<string[]> {
  const site = await prepareSite(
    await ingest([path]),
    checkOptions({ input: path, search: false }),
  );
  for (const page of site.pagePaths) site.renderPage(page);
  return site.report.diagnostics
    .filter(({ code }) => code === 'internal-error')
    .map(({ message }) => message);
}

process.on('message', async (path: string) => {
  process.send?.(await faultsOf(path).catch((error: unknown) => [String(error)]));
});
