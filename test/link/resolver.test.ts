import { describe, expect, it } from 'vitest';
import { linkBooks } from '../../src/link/index.ts';
import { book, topic, toTopic } from '../builders/model.ts';

/** Resolves from the first topic of the first book. */
function linked(...books) {
  const { site, diagnostics } = linkBooks(books);
  const edition = site.editions.find((edition) => edition.book === books[0]);
  const [page] = edition.pages.values();
  return { edition, diagnostics, resolve: (target) => site.resolve(target, edition, page) };
}

const index = (id, keywords, rest = {}) => ({
  id,
  visible: id === 'K',
  separators: ',:',
  keywords: Object.entries(keywords).map(([text, ids]) => ({
    text,
    hits: ids.map((id) => ({ target: toTopic(id) })),
  })),
  ...rest,
});

const [one, two, three] = ['One', 'Two', 'Three'].map((title) => topic(title.toLowerCase(), title));
const inFile = (file) => ({ kind: 'topic', file, address: { context: 7 } });
const other = (rest) => book('other', [two], { contexts: { 7: { topic: 'two' } }, ...rest });

describe('links to topics', () => {
  it('lead into the middle of a topic, as a popup', () => {
    const { resolve } = linked(
      book('a', [one, two], { mapNumbers: { 5: { topic: 'two', anchor: 'x' } } }),
    );
    expect(resolve({ kind: 'topic', address: { mapNumber: 5 }, popup: true })).toEqual({
      kind: 'page',
      path: 'en/a/two.html',
      title: 'Two',
      anchor: 'x',
      popup: true,
    });
  });

  it.each(['OTHER.HLP', 'other', 'other.', 'other.hlp.', 'C:\\APP\\Other.hlp'])(
    'find the file %s',
    (file) => {
      const { resolve, diagnostics } = linked(book('a', [one]), other());
      expect(resolve(inFile(file)).path).toBe('en/other/two.html');
      expect(diagnostics()).toEqual([]);
    },
  );

  it('find a file that is still packed', () => {
    const { resolve } = linked(book('a', [one]), other({ source: 'OTHER.HL_' }));
    expect(resolve(inFile('other.hlp')).path).toBe('en/other/two.html');
  });

  it('prefer the same folder, then the same language', () => {
    const from = book('a', [one], { source: 'x/a.hlp', language: 'de' });
    const rivals = [
      other({ source: 'y/other.hlp' }),
      other({ source: 'z/other.hlp', language: 'de' }),
    ];
    const near = other({ source: 'x/other.hlp', language: 'fr' });
    expect(linked(from, ...rivals).resolve(inFile('other')).path).toBe('de/other/two.html');
    expect(linked(from, ...rivals, near).resolve(inFile('other')).path).toBe('fr/other/two.html');
  });

  it('name a missing file once, with a count', () => {
    const { resolve, diagnostics, edition } = linked(book('a', [one]));
    expect(resolve(inFile('GONE.HLP'))).toEqual({
      kind: 'none',
      reason: 'missing-file',
      detail: 'GONE.HLP',
    });
    resolve(inFile('gone'));
    expect(diagnostics()).toMatchObject([
      { code: 'missing-file', severity: 'warning', message: 'GONE.HLP was not given (2 links)' },
    ]);
    expect(edition.linkCounts).toEqual({ resolved: 0, unresolved: 2 });
  });

  it('name the other file that lacks a topic', () => {
    const { resolve, diagnostics } = linked(book('a', [one]), other({ contexts: {} }));
    resolve(inFile('OTHER.HLP'));
    expect(diagnostics()).toMatchObject([
      { message: '1 link to a topic that is not in OTHER.HLP' },
    ]);
  });

  it('report a missing topic', () => {
    const { resolve, diagnostics } = linked(book('a', [one]));
    expect(resolve(toTopic('gone'))).toEqual({ kind: 'none', reason: 'missing-topic' });
    expect(diagnostics()).toMatchObject([{ code: 'broken-link', file: 'a.hlp', topic: 'One' }]);
  });
});

describe('web addresses', () => {
  it('become links only for the web and mail', () => {
    const { resolve } = linked(book('a', [one]));
    expect(resolve({ kind: 'web', url: 'www.example.org' })).toEqual({
      kind: 'web',
      url: 'http://www.example.org/',
    });
    expect(resolve({ kind: 'web', url: 'javascript:alert(1)' }).kind).toBe('none');
  });
});

describe('keyword links', () => {
  const indexes = [index('A', { Pair: ['one', 'two'], all: ['one', 'two', 'three'] })];
  const lookUp = (keyword, rest) => ({
    kind: 'keywords',
    index: 'A',
    keywords: [keyword],
    ...rest,
  });

  it('lead straight to the one topic that is not the present one', () => {
    const { resolve } = linked(book('a', [one, two, three], { indexes }));
    expect(resolve(lookUp('PAIR'))).toEqual({ kind: 'page', path: 'en/a/two.html', title: 'Two' });
  });

  it('open a list of several', () => {
    const { resolve, edition } = linked(book('a', [one, two, three], { indexes }));
    const { path, popup } = resolve(lookUp('all'));
    expect(popup).toBe(true);
    expect(edition.lists.get(path).hits.map(({ title }) => title)).toEqual(['Two', 'Three']);
  });

  it('reach into the other books of the set', () => {
    const { resolve } = linked(book('a', [one]), other({ indexes: [index('A', { x: ['two'] })] }));
    expect(resolve(lookUp('x')).path).toBe('en/other/two.html');
  });

  it('use their fallback where nothing matches', () => {
    const { resolve } = linked(book('a', [one, two]));
    expect(resolve(lookUp('x', { fallback: toTopic('two') })).path).toBe('en/a/two.html');
    expect(resolve(lookUp('x'))).toEqual({ kind: 'none', reason: 'no-match', detail: 'x' });
  });

  it('end where a keyword looks itself up', () => {
    const loop = { ...index('A', {}), keywords: [{ text: 'x', hits: [{ target: lookUp('x') }] }] };
    expect(linked(book('a', [one], { indexes: [loop] })).resolve(lookUp('x')).kind).toBe('none');
  });
});

describe('the keyword index', () => {
  const outline = (entries) =>
    entries.map(({ label, hits, children }) => [
      label,
      hits.map((hit) => hit.title),
      ...outline(children),
    ]);

  it('has two levels, and takes in the books that share it', () => {
    const ours = index('K', { 'files, open': ['one'], 'std::map': ['one'], 'files,': ['one'] });
    const { edition } = linked(
      book('a', [one], { indexes: [ours], sharesIndexWith: ['OTHER.HLP'] }),
      other({ indexes: [index('K', { 'Files: close': ['two'], Files: ['two'] })] }),
    );
    expect(edition.indexes.map(({ path }) => path)).toEqual(['en/a/index.keywords.html']);
    expect(outline(edition.indexes[0].entries)).toEqual([
      ['files', ['One', 'Two'], ['close', ['Two']], ['open', ['One']]],
      ['std::map', ['One']],
    ]);
  });
});
