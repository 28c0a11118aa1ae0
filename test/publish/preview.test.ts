import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { build } from '../../src/publish/build.ts';
import { Preview } from '../../src/publish/preview/index.ts';
import { projectRoot } from '../support/corpus.ts';
import { scratchFolder, snapshotOf } from '../support/scratch.ts';

it('previews what a clean build writes, and converts only the topics that an edit touches', async () => {
  const folder = scratchFolder({ 'intro.md': 'Welcome', 'own.css': 'b{}', 'edits/.keep': '' });
  const at = (path) => join(folder, path);
  const save = (path, text) => {
    mkdirSync(dirname(at(path)), { recursive: true });
    writeFileSync(at(path), text);
  };
  let converted = [];
  const options = {
    input: [join(projectRoot, 'content/weather')],
    ...{ edits: at('edits'), intro: at('intro.md'), stylesheet: at('own.css'), downloads: true },
    rehypePlugins: [() => (_, file) => void converted.push(file.path)],
  };
  const preview = new Preview(scratchFolder());
  async function update() {
    converted = [];
    const report = await preview.update(options, { input: '1', templates: '' });
    return { report, converted: [...converted] };
  }

  try {
    const { converted: all } = await update();
    const [first, second, third] = all
      .slice(1)
      .map((page) => `edits/${page.replace(/html$/, 'md')}`);
    save('intro.md', 'Welcome aboard');
    save('own.css', 'b{color:teal}');
    expect((await update()).converted).toEqual([]);
    save(first, 'The <font color=red>anemometer</font> is new.');
    expect((await update()).converted).toEqual([all[1]]);

    rmSync(at(first));
    save(second, '---\ntitle: Gusts\n---\nThe samovar is new.');
    save(third, '---\nhidden: true\n---\n');
    const { report } = await update();
    expect(report).toEqual(await build({ ...options, out: at('clean') }));
    for (const path of Object.keys(snapshotOf(at('clean')))) {
      if (path === '.rehelp.json') continue;
      expect(String(await preview.read(path)), path).toBe(
        readFileSync(at(`clean/${path}`), 'utf8'),
      );
    }
    expect(String(await preview.read(all[2]))).toContain('samovar');
  } finally {
    await preview.stop();
  }
});
