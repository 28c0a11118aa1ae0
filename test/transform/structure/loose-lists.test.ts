import { describe, expect, it } from 'vitest';
import {
  apart,
  bold,
  hanging,
  htmlOf,
  indented,
  link,
  p,
  picture,
  shapeOf,
  table,
  to,
} from '../support.ts';

describe('lists with no tabs', () => {
  it('are made from runs of link lines, nested by their indents', () => {
    expect(
      shapeOf(p(link(to('a'), 'Pots')), indented(link(to('b'), 'Lids')), p(link(to('c'), 'Cups'))),
    ).toBe('<ul><li><p><a>Pots</a></p><ul><li><a>Lids</a></li></ul></li><li><a>Cups</a></li></ul>');
  });

  it.each(['- ', '– ', '* ', '・', '●', '-'])('are made from lines that open with "%s"', (mark) => {
    expect(shapeOf(p(`${mark}Green tea\n${mark}Black tea`))).toBe(
      '<ul><li>Green tea</li><li>Black tea</li></ul>',
    );
  });

  it('are made from dashes before Japanese', () => {
    expect(shapeOf(p('-「緑茶」\n-紅茶'))).toBe('<ul><li>「緑茶」</li><li>紅茶</li></ul>');
  });

  it('are not made from switches or negative numbers', () => {
    expect(shapeOf(p('-v shows more\n-q shows less'))).not.toContain('<ul>');
    expect(shapeOf(p('-1 is cold\n-2 is colder'))).not.toContain('<ul>');
    expect(shapeOf(p('-quiet shows less\n-Fo names the file'))).not.toContain('<ul>');
  });

  it('keep picture bullets that differ', () => {
    const item = (text: string) => p(picture(10, 10, { asset: `${text}.png` }), ` ${text}`);
    expect(shapeOf(item('Green'), item('Black'))).toBe(
      '<ul><li><img><p>Green</p></li><li><img><p>Black</p></li></ul>',
    );
  });
});

describe('a single step', () => {
  const STEP = 'Press the switch on the handle.';

  it('is a list', () => {
    expect(shapeOf(hanging(`1\t${STEP}`))).toBe(`<ol><li>${STEP}</li></ol>`);
    expect(shapeOf(p(`1\t${STEP}`))).toBe(`<ol><li>${STEP}</li></ol>`);
    expect(shapeOf(p('To boil water:'), p(`- ${STEP}`))).toContain(`<ul><li>${STEP}</li></ul>`);
  });
});

describe('a paragraph between two steps', () => {
  it('belongs to the first, where it has their format', () => {
    expect(
      shapeOf(hanging('1.\tBoil.'), hanging('The light comes on.'), hanging('2.\tPour.')),
    ).toBe('<ol><li><p>Boil.</p><p>The light comes on.</p></li><li>Pour.</li></ol>');
  });
});

describe('a picture before the only text of a cell', () => {
  it('is no bullet, since it may be a minus sign', () => {
    expect(shapeOf(table([p(picture(6, 9), '1'), p('Cold')], [p('1'), p('Hot')]))).toContain(
      '<td><img>1</td>',
    );
  });
});

describe('bold links among plain ones', () => {
  it('head them', () => {
    const group = (name: string) => [
      apart(link(to('a'), bold(name))),
      p(link(to('b'), 'Buying')),
      p(link(to('c'), 'Washing')),
    ];
    expect(shapeOf(...group('Pots'), ...group('Cups'))).toContain(
      '<li><p><a>Cups</a></p><ul><li><a>Buying</a></li>',
    );
  });
});

describe('a sentence in the format of a list', () => {
  it('does not hang', () => {
    expect(htmlOf(hanging('The light comes on.'))).toBe('<p>The light comes on.</p>');
  });
});

describe('bullets between numbered points', () => {
  it('belong to them', () => {
    expect(
      shapeOf(hanging('1.\tWarm'), hanging('•\tpot'), hanging('2.\tFill'), hanging('•\tcup')),
    ).toBe(
      '<ol><li><p>Warm</p><ul><li>pot</li></ul></li><li><p>Fill</p><ul><li>cup</li></ul></li></ol>',
    );
  });
});

describe('a letter before a tab', () => {
  it('is a bullet only where it repeats', () => {
    expect(shapeOf(hanging('n\tGreen'), hanging('n\tBlack'))).toBe(
      '<ul><li>Green</li><li>Black</li></ul>',
    );
    expect(shapeOf(hanging('n\tNext'), hanging('q\tQuit'))).toContain('<td>n</td>');
  });
});

describe('numbers of several levels', () => {
  it('mark a list, and stay as they were typed', () => {
    expect(shapeOf(hanging('2.1.\tWarm it.'), hanging('2.2.\tFill it.'))).toBe(
      '<ul><li>2.1.<p>Warm it.</p></li><li>2.2.<p>Fill it.</p></li></ul>',
    );
  });
});
