import { expect, it } from 'vitest';
import { linkBooks } from '../../src/link/index.ts';
import { book, link, paragraph, topic, toTopic } from '../builders/model.ts';
import { entry } from '../site/pages/books.ts';

it('lists a topic last that the contents leave out, though the start topic leads to it', () => {
  const names = ['Owls', 'Wrens', 'Tits'];
  const menu = topic(
    'top',
    'Birds',
    names.map((name) => paragraph(link(name, toTopic(name)))),
  );
  const contents = [entry('Birds', 'top'), entry('Wrens', 'Wrens'), entry('Tits', 'Tits')];
  const topics = [menu, ...names.map((name) => topic(name, name))];
  const [edition] = linkBooks([book('birds', topics, { start: 'top', contents })]).site.editions;
  const tree = edition.contents.map(({ label, children }) => [
    label,
    ...children.map((each) => each.label),
  ]);
  expect([edition.start.title, tree]).toEqual([
    'Birds',
    [['Birds'], ['Wrens'], ['Tits'], ['', 'Owls']],
  ]);
});
