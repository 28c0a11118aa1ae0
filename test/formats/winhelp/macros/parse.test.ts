import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Call, parseChain } from '../../../../src/formats/winhelp/macros/parse.ts';

const call = (name: string, ...args: Call['args']): Call => ({ name, args });

describe('parseChain', () => {
  it.each([
    ['both separators and a trailing one', 'A();B() : C ( ) ;', [call('A'), call('B'), call('C')]],
    ['a comma between calls', 'A(), B(1,2)', [call('A'), call('B', '1', '2')]],
    ['a name without brackets', 'Back', [call('Back')]],
    [
      'numbers, bare words and empty slots',
      'A( -1 ,0x1F, hwndApp,,)',
      [call('A', '-1', '0x1F', 'hwndApp', '', '')],
    ],
    [
      'a call as an argument',
      'IF(Not(IsMark("m")),x)',
      [call('IF', call('Not', call('IsMark', 'm')), 'x')],
    ],
    ['separators inside strings', 'A("a;b:c,d)")', [call('A', 'a;b:c,d)')]],
    ['nested backquotes', "A(`B(`C(`x',`y')')',`z')", [call('A', "B(`C(`x',`y')')", 'z')]],
    ['each kind of quote in the other', 'A("B(`x\')",`B("x")\')', [call('A', "B(`x')", 'B("x")')]],
    [
      'one layer of escapes',
      String.raw`A("say \"a\",\\\\b")`,
      [call('A', String.raw`say "a",\\b`)],
    ],
    [
      'a path with single backslashes',
      String.raw`A("C:\LAMP\OIL.HLP")`,
      [call('A', String.raw`C:\LAMP\OIL.HLP`)],
    ],
    [
      'an apostrophe',
      "A(`What's new',`B(`it's',`x')')",
      [call('A', "What's new", "B(`it's',`x')")],
    ],
    ['straight and curly quotes', "A('a',‘b’,“c”)", [call('A', 'a', 'b', 'c')]],
    ['a macro that is cut short', 'A("x","y', [call('A', 'x', 'y')]],
  ])('reads %s', (_, source, calls) => {
    expect(parseChain(source)).toEqual({ calls });
  });

  it('keeps the calls before a fault', () => {
    const { calls, fault } = parseChain('A();#B()');
    expect([calls, fault?.message]).toEqual([[call('A')], 'a name is missing at character 5']);
  });

  it('stops at the limit on nesting', () => {
    expect(parseChain('Not('.repeat(50_000)).fault?.code).toBe('limit-exceeded');
  });

  it('reads back any chain that is written out', () => {
    const { tree } = fc.letrec<{ tree: Call }>((tie) => ({
      tree: fc.record({
        name: fc.stringMatching(/^[A-Za-z]\w{0,6}$/),
        args: fc.array(fc.oneof({ maxDepth: 3 }, fc.string(), tie('tree')), { maxLength: 3 }),
      }),
    }));
    const write = (node: Call | string): string =>
      typeof node === 'string'
        ? `"${node.replace(/["\\]/g, '\\$&')}"`
        : `${node.name}(${node.args.map(write).join(', ')})`;
    fc.assert(
      fc.property(fc.array(tree, { maxLength: 3 }), (calls) => {
        expect(parseChain(calls.map(write).join(';'))).toEqual({ calls });
      }),
      { seed: 1 },
    );
  });
});
