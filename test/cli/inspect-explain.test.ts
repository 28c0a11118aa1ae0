import { describe, expect, it } from 'vitest';
import { explainPage } from '../../src/cli/inspect-explain.ts';
import { book, topic } from '../builders/model.ts';
import { entry, heading, menu, pages, prose } from '../link/support.ts';

const lamp = (rest) =>
  book(
    'lamp',
    [
      menu('Start', 'Cut command', 'Fill command', 'Light command', 'Trim command'),
      prose('Cut command', 'Trim command'),
      ...pages('Fill command', 'Light command', 'Trim command'),
      topic('é', 'Mèche', [heading('Mèche'), 'Keep it short.']),
    ],
    { start: 'Start', ...rest },
  );
const explain = (wanted, books = [lamp()]) => explainPage('lamp.hlp', books, wanted).join('\n');

describe('explaining a page', () => {
  it('names the rule of its kind, its neighbours, and each claim with what became of it', () => {
    const text = explain('trim-command');
    expect(text).toMatch(/Kind +topic {2}\(jumped-to: .*\n +Previous +light-command\n/);
    expect(text).toMatch(
      /Under "Start" \(start\): granted\n +[\d.]+ {2}menu: .*\n +listed 1\.00, /,
    );
    expect(text).toMatch(
      /Under "Cut command" \(cut-command\): passed over.*\n +[\d.]+ {2}reference/,
    );
  });

  it('names the rule that made each block', () => {
    const text = explain('mèche');
    expect(text).toMatch(/Blocks\n {2}h1 "Mèche" {2}\(title/);
    expect(text).toContain('Claims\n  No page claims it.');
  });

  it('says so where the author placed it', () => {
    const contents = [entry('Cut command', [entry('Trim command')])];
    expect(explain('trim-command', [lamp({ contents })])).toMatch(
      /Place\n {2}Cut command {2}\(author.*\n {4}Trim command {2}\(author.*\n\nClaims\n {2}None is heard/,
    );
  });

  it.each([
    ['mèche.html', 'mèche'],
    ['https://example.org/help/en/lamp/m%C3%A8che.html#top', 'mèche'],
    ['de\\lamp-2\\mèche.md', 'mèche'],
    ['trim COMMAND', 'trim-command'],
    ['index', 'start'],
  ])('finds %s', (wanted, slug) => {
    expect(explain(wanted).split('\n')[0]).toBe(`en/lamp/${slug}.html`);
  });

  it('names the nearest page, or the pages that answer alike', () => {
    expect(() => explain('trim-comand')).toThrow(
      'lamp.hlp: has no topic "trim-comand". The nearest is trim-command.',
    );
    expect(() => explain('start', [lamp(), lamp({ language: 'de' })])).toThrow(
      'Name one: de/lamp/start.html, en/lamp/start.html',
    );
  });
});
