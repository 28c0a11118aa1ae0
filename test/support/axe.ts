import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const WCAG_21_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'];

/** What axe finds on the open page, in both themes. */
export async function violationsOn(page) {
  await page.evaluate(axe);
  const found = [];
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(
      (runOnly) => window.axe.run({ runOnly, resultTypes: ['violations'], preload: false }),
      WCAG_21_AA,
    );
    for (const { id, nodes } of violations) {
      found.push(...nodes.map(({ html }) => `${page.url()} (${colorScheme}) ${id}: ${html}`));
    }
  }
  return found;
}

/** The largest topic page of each English book, which has the most kinds of content. */
export function samplesOf(site) {
  return readdirSync(join(site.folder, 'en'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name: book }) =>
      readdirSync(join(site.folder, 'en', book))
        .filter((name) => /^[^.]+\.html$/.test(name))
        .map((name) => `en/${book}/${name}`)
        .reduce((one, other) => (site.read(other).length > site.read(one).length ? other : one)),
    );
}

export async function violationsIn(page, site, paths) {
  const found = [];
  for (const path of paths) {
    await page.goto(site.fileUrl + path);
    found.push(...(await violationsOn(page)));
  }
  return found;
}
