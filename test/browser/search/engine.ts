import { runInNewContext } from 'node:vm';
import { SearchEngine } from '../../../src/browser/search/engine/index.ts';
import { linkBooks } from '../../../src/link/index.ts';
import { renderArticles } from '../../../src/site/articles/render.ts';
import { EditionStyles } from '../../../src/site/articles/styles.ts';
import { entryMaker } from '../../../src/site/search/entries.ts';
import { SiteIndex } from '../../../src/site/search/site-index.ts';
import { toTopic } from '../../builders/model.ts';

/** Each entry is a keyword and the topics, or addresses, that it leads to. */
export const withKeywords = (entries) => ({
  indexes: [
    {
      id: 'K',
      visible: true,
      separators: ',',
      keywords: entries.map(([text, ...places]) => ({
        text,
        hits: places.map((place) => ({
          target: place.topic ? { kind: 'topic', address: place } : toTopic(place),
        })),
      })),
    },
  ],
});

/** The scripts of the books' index, by path. `adjust` may change the linked site first. */
export async function indexFiles(books, adjust = () => {}) {
  const { site } = linkBooks(books);
  adjust(site);
  const [index, entryOf] = [new SiteIndex(), entryMaker(site)];
  const onTopic = (page, { tree }) => index.add(entryOf(page, tree()));
  await renderArticles(site, new EditionStyles(), {}, () => ({ onTopic }));
  return new Map([...index.files()].map(({ path, content }) => [path, content]));
}

/** Searches the books as a browser does, without one. `loaded` gathers the paths it asks for. */
export async function searcher(books, adjust) {
  const files = await indexFiles(books, adjust);
  const self = {};
  const loaded = new Set();
  async function load(path) {
    if (!loaded.has(path)) runInNewContext(files.get(path), { self });
    loaded.add(path);
    return self.rehelpTables[path];
  }
  const engine = await SearchEngine.open(await load('assets/search/languages.js'), load);
  const results = async (query, scope) => (await engine.search(query, scope)).take(20);
  const titles = async (query, scope) =>
    (await results(query, scope)).map(({ title }) => title.text);
  return { engine, files, load, loaded, results, titles };
}
