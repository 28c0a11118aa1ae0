import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bookNames, slugOf } from '../../src/link/names.ts';
import { formerPageNames, pageNames } from '../../src/released/link/page-names.ts';
import { relativeUrl } from '../../src/link/urls.ts';
import { book } from '../builders/model.ts';

const namesOf = (topics) => {
  const names = pageNames(topics);
  return topics.map((topic) => names.get(topic));
};

describe('page names', () => {
  it.each([
    ['Getting Started', 'getting-started'],
    ["What's new?", 'whats-new'],
    ['_dos_open', '_dos_open'],
    ['/fp3, /fp5', 'fp3-fp5'],
    ['Größe ändern', 'grösse-ändern'],
    ['Справка', 'справка'],
    ['ﾍﾙﾌﾟの使い方', 'ヘルプの使い方'],
    ['../../etc/passwd', 'etc-passwd'],
  ])('%s is %s', (title, slug) => expect(slugOf(title)).toBe(slug));

  it('steps around the start page and the devices of Windows', () => {
    const topics = ['Index', 'CON', 'lpt1', '???'].map((title) => ({ title, id: title }));
    expect(namesOf(topics)).toEqual(['index-topic', 'con-topic', 'lpt1-topic', 'topic']);
  });

  it('settles a clash by identity, whatever the order', () => {
    const topics = [
      { title: 'Open', id: 'a' },
      { title: 'OPEN', id: 'b' },
    ];
    expect(namesOf(topics)).toEqual(['open-ca9781', 'open-3e23e8']);
    expect(namesOf(topics.toReversed())).toEqual(['open-3e23e8', 'open-ca9781']);
  });

  it('gives any titles names that are distinct and valid everywhere', () => {
    const title = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 200 }),
      fc.constantFrom('a', 'A'),
    );
    const property = fc.property(fc.array(title), (titles) => {
      const names = namesOf(titles.map((title, id) => ({ title, id: String(id) })));
      expect(new Set(names.map((name) => name.normalize('NFD').toUpperCase())).size).toBe(
        titles.length,
      );
      for (const name of names) {
        expect(name).toMatch(/^[^\s\p{Cc}\p{Cs}<>:"/\\|?*#%.]+$/u);
        expect(Buffer.byteLength(`${name}.html`)).toBeLessThanOrEqual(255);
      }
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('book names', () => {
  const named = (...sources) => {
    const books = sources.map((source) => book(/(\w+)\.\w+$/.exec(source)[1], [], { source }));
    const names = bookNames(books);
    return books.map((book) => names.get(book));
  };

  it('are the file names in lower case', () => {
    expect(named('a/CALC.HLP', 'a/Write.hlp')).toEqual(['calc', 'write']);
  });

  it('settle a clash by folder, wherever the input is kept', () => {
    expect(named('in/old/calc.hlp', 'in/new/CALC.HLP')).toEqual(['calc-old', 'calc-new']);
    expect(named('/x/y/old/calc.hlp', '/x/y/new/CALC.HLP')).toEqual(['calc-old', 'calc-new']);
  });

  it('leave a loose book its name beside a namesake from an archive', () => {
    const packed = book('calc', [], { source: 'in/old.zip/calc.hlp', archived: true });
    const loose = book('calc', [], { source: 'in/calc.hlp' });
    const names = bookNames([packed, loose]);
    expect([names.get(loose), names.get(packed)]).toEqual(['calc', 'calc-old-zip']);
  });

  it('use no more folders than tell them apart', () => {
    expect(named('/x/old/calc.hlp', '../y/new/calc.hlp')).toEqual(['calc-old', 'calc-new']);
    expect(named('v1/doc/calc.hlp', 'v2/doc/calc.hlp')).toEqual(['calc-v1-doc', 'calc-v2-doc']);
  });

  it('settle a clash within a folder by extension', () => {
    expect(named('calc.hlp', 'calc.tdhw')).toEqual(['calc-hlp', 'calc-tdhw']);
  });
});

describe('relative URLs', () => {
  it.each([
    ['en/a/x.html', 'en/a/y.html', 'y.html'],
    ['en/a/x.html', 'de/a/ü.html', '../../de/a/%C3%BC.html'],
    ['en/a/x.html', 'index.html', '../../index.html'],
    ['index.html', 'en/a/x.html', 'en/a/x.html'],
  ])('from %s to %s', (from, to, url) => expect(relativeUrl(from, to)).toBe(url));
});

describe('a corrected title', () => {
  const named = (topics) => ({
    now: topics.map((topic) => pageNames(topics).get(topic)),
    before: [...formerPageNames(topics).values()],
  });

  it('gives a new name and keeps the old one', () => {
    expect(named([{ id: 'a', title: 'Wick', formerTitle: '{bmc w.bmp} Wick' }])).toEqual({
      now: ['wick'],
      before: ['bmc-w-bmp-wick'],
    });
  });

  it('moves nothing where the name stays the same', () => {
    const topics = [{ id: 'a', title: 'Wick', formerTitle: 'wick' }];
    expect(named(topics)).toEqual({ now: ['wick'], before: [] });
  });

  it('never takes the name of a published page, or of a redirect', () => {
    const { now, before } = named([
      { id: 'a', title: 'Wick' },
      { id: 'b', title: 'Wick', formerTitle: 'Oil' },
      { id: 'c', title: 'Oil', formerTitle: 'Glass' },
    ]);
    expect(now).toEqual(['wick', expect.stringMatching(/^wick-/), expect.stringMatching(/^oil-/)]);
    expect(before).toEqual(['oil', 'glass']);
  });

  it('leaves a former rival the name that their clash gave it', () => {
    const rival = { id: 'a', title: 'Wick' };
    const released = named([rival, { id: 'b', title: 'Wick' }]).now;
    const { now, before } = named([rival, { id: 'b', title: 'Oil', formerTitle: 'Wick' }]);
    expect([now, before]).toEqual([[released[0], 'oil'], [released[1]]]);
  });
});
