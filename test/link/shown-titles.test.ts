import { describe, expect, it } from 'vitest';
import { flow, large, p } from '../transform/support.ts';
import { editionOf } from './support.ts';

const topic = (title, heading) => ({
  id: title,
  title,
  content: flow(p(large(heading)), p('Text.')),
});
const sound = ['Öffnen', 'Speichern', 'Drucken'].map((title) => topic(title, title));
const shown = (...topics) =>
  [...editionOf([...sound, ...topics]).pages.values()]
    .filter(({ title, topic }) => title !== topic.title)
    .map(({ title }) => title);

describe('the shown title', () => {
  it('is the opening heading where the stored title was never translated', () => {
    expect(shown(topic('Closing a window', 'Ein Fenster schließen'))).toEqual([
      'Ein Fenster schließen',
    ]);
  });

  it('is a heading that leads in with a comma', () => {
    expect(shown(topic('Closing a window', 'Um das Fenster zu schließen,'))).toEqual([
      'Um das Fenster zu schließen',
    ]);
  });

  it.each([
    ['says much the same', [topic('Saving a file', 'To save a file')]],
    ['is a sentence', [topic('Disk full', 'There is no room left.')]],
    ['is one word', [topic('Using the editor', 'Procedures')]],
    ['opens other topics too', [topic('open', 'How to call'), topic('shut', 'How to call')]],
  ])('stays the stored one where the heading %s', (_, topics) => {
    expect(shown(...topics)).toEqual([]);
  });
});
