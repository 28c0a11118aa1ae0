import { beforeAll, describe, expect, it } from 'vitest';
import { book, topic } from '../builders/model.ts';
import { renderSite } from '../support/site.ts';

describe('a site with downloads', () => {
  let site;
  beforeAll(async () => {
    const books = [
      book('index', [topic('a', 'First', ['Of the index.'])]),
      book('wald', [topic('a', 'Baum')], { language: 'de' }),
    ];
    site = await renderSite({ books, search: false, downloads: true });
  });

  it('offers the file from each page of its book', () => {
    expect(site.read('de/wald/baum.html')).toMatch(/<a class="to-file" href="..\/wald.html"/);
    expect(site.read('en/index-book/first.html')).toContain('>Whole book</a>');
  });

  it('keeps a book named "index" off the home page', () => {
    expect(site.read('en/index-book.html')).toContain('Of the index.');
    expect(site.read('index.html')).not.toContain('book-cover');
  });

  it('keeps search engines from listing the copy', () => {
    expect(site.read('de/wald.html')).toContain('<meta name="robots" content="noindex">');
  });
});
