import { describe, expect, it } from 'vitest';
import { bold, htmlOf, indented, italic, link, p, shapeOf, table, to } from '../support.ts';

const lines = (text: string) => text.split('\n').map((line) => p(line));

describe('code in a proportional face', () => {
  it.each([
    [
      'a C function',
      'int Brew(int cups)\n{\n    if (cups > 4)\n        return 0;\n    return Pour(cups);\n}',
    ],
    ['a prototype', 'BOOL KettleOpen(HKETTLE kettle, UINT flags);'],
    ['a prototype of several lines', 'KettleFill(\n    kettle,\n    litres\n);'],
    ['a declaration', 'typedef struct {\n    int cups;\n    char *blend;\n} POT;'],
    [
      'a comment in sentences',
      '/* Warm the pot before you\n   put any of the leaves in it. */\nWarm(pot);',
    ],
    [
      'Pascal',
      'procedure Stir(Turns: Integer);\nvar\n  Turn: Integer;\nbegin\n  for Turn := 1 to Turns do\n    Spoon.Move;\nend;',
    ],
    ['a Pascal declaration', 'property Strength: Integer;'],
    [
      'Basic',
      'Sub Stir()\n    Dim Turn As Integer\n    For Turn = 1 To 3\n        Spoon.Move Turn\n    Next\nEnd Sub',
    ],
    ['Basic with no procedure', 'If Pot.Cups > 4 Then\n    Pot.Empty\nEnd If'],
    ['a batch file', '@echo off\nSET BLEND=green\nbrew %1\nif errorlevel 1 goto cold'],
    ['a query', 'SELECT Blend, Price\nFROM Teas\nWHERE Price > 4;'],
    ['settings', '[Kettle]\nWhistle=1\nLast blend=Green tea'],
    ['a call that a sentence announces', 'Brew("green", 4)'],
    ['a grammar', 'drink ::= tea | coffee'],
  ])('is one block: %s', (_, code) => {
    expect(
      shapeOf(p('It is written as follows:'), ...lines(code), p('That is all there is to it.')),
    ).toBe(`<p>It is written as follows:</p><pre>${code}</pre><p>That is all there is to it.</p>`);
  });

  it('is no table where assembler stands in columns', () => {
    expect(shapeOf(p('cups\t= $04\t; the most cups'), p('heat\t.SET 95\t; in degrees'))).toBe(
      '<pre>cups  = $04    ; the most cups\nheat  .SET 95  ; in degrees</pre>',
    );
  });

  it('keeps its emphasis and links, and makes no heading', () => {
    const html = htmlOf(
      p(bold('VOID Pour(')),
      indented(link(to('cup'), 'CUP'), ' ', italic('cup')),
      p(bold(');')),
    );
    expect(html).toContain(
      '<code><strong>VOID Pour(</strong>\n    <a href="cup.html">CUP</a> <em>cup</em>\n<strong>);</strong></code>',
    );
  });

  it('is no table where tabs or cells line its comments up', () => {
    const expected = '<pre>int cups;  // how many\nint heat;  // in degrees</pre>';
    expect(shapeOf(p('int cups;\t// how many'), p('int heat;\t// in degrees'))).toBe(expected);
    expect(
      shapeOf(table([p('int cups;'), p('// how many')], [p('int heat;'), p('// in degrees')])),
    ).toBe(expected);
    expect(shapeOf(p('#define HOT\t1'), p('#define COLD\t2'))).toBe(
      '<pre>#define HOT   1\n#define COLD  2</pre>',
    );
  });

  it.each([
    ['clauses', 'the pot is warm;\nthe water has boiled;\nthe cups are out.'],
    ['formulas', 'a = b + c\nE=mc2'],
    ['a sentence about a call', 'Call Pour(cup) when the tea is ready;'],
    ['an address', 'Tea House (Leeds)\n4 Mill Lane;'],
    ['a sentence in capitals', 'SELECT A BLEND FROM THE LIST'],
  ])('is not made from %s', (_, text) => {
    expect(shapeOf(...lines(text))).not.toContain('<pre>');
  });
});
