import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { encode } from '../../../../src/text/code-pages.ts';
import {
  runStartupMacros,
  targetOfMacro,
} from '../../../../src/formats/winhelp/macros/evaluate.ts';
import { targetOfReference } from '../../../../src/formats/winhelp/macros/references.ts';
import { contextHash } from '../../../../src/shared/context-hash.ts';
import { Reporter } from '../../../../src/model/diagnostics.ts';

const scope = { encoding: 'windows-1252' };
const topic = (name: string, rest = {}, encoding = scope.encoding) => ({
  kind: 'topic',
  address: { context: contextHash(encode(name, encoding)) },
  ...rest,
});
const place = (name: string, rest = {}) => ({ kind: 'place', place: name, ...rest });
const web = (url: string) => ({ kind: 'web', url });
const program = (detail: string) => ({ kind: 'inert', reason: 'program', detail });
const keywords = (index: string, list: string[], rest = {}) => ({
  kind: 'keywords',
  index,
  keywords: list,
  ...rest,
});
const file = 'oil.hlp';

describe('targetOfMacro', () => {
  it.each([
    ['JumpId("wick")', topic('wick')],
    ['ji(">side", " WICK ")', topic('wick')],
    ['JI(qchPath, 007)', topic('007')],
    ['JI("oil.hlp>side", "wick")', topic('wick', { file })],
    ['JI("oil.hlp")', place('start', { file })],
    ['PI("", "wick")', topic('wick', { popup: true })],
    ['JW("oil.hlp>side", "wick")', topic('wick', { file })],
    ['JC(0x10)', { kind: 'topic', address: { mapNumber: 16 } }],
    ['JC("oil.hlp", "main", -1)', { kind: 'topic', address: { mapNumber: 0xffffffff }, file }],
    ['PC("oil.hlp", 7)', { kind: 'topic', address: { mapNumber: 7 }, file, popup: true }],
    ['JH(4294967294)', { kind: 'topic', address: { context: -2 } }],
    ['PopupHash(-2)', { kind: 'topic', address: { context: -2 }, popup: true }],
    ['JumpContents("oil.hlp")', place('start', { file })],
    [
      'JK("oil.hlp", "wick")',
      keywords('K', ['wick'], { file, fallback: place('index', { file }) }),
    ],
    ['JK("")', place('index')],
    ['KL("wick, trimming; oil;;")', keywords('K', ['wick, trimming', 'oil'])],
    [
      'AL("a", 1, "none@oil.hlp",)',
      keywords('A', ['a'], { fallback: topic('none', { file, popup: true }) }),
    ],
    ['Contents()', place('contents')],
    ['FD()', place('contents')],
    ['Search()', place('index')],
    ['Find()', place('search')],
    ['ExecFullTextSearch(hwndApp, qchPath, "", "")', place('search')],
    ['Prev()', place('previous')],
    ['Next()', place('next')],
    ['Back()', place('back')],
    ['Print()', place('print')],
  ])('follows %s', (source, target) => {
    expect(targetOfMacro(source, scope)).toEqual(target);
  });

  it.each([
    ['EF(" http://example.org/a ", "", 1)', web('http://example.org/a')],
    ['SE("mailto:a@example.org?subject=Lamp oil")', web('mailto:a@example.org?subject=Lamp%20oil')],
    ['EP("browser.exe www.example.org", 0)', web('http://www.example.org/')],
    ['Inet("https://example.org")', web('https://example.org/')],
    ['EF("oil.hlp")', place('start', { file })],
    ['EP("winhelp.exe -i wick oil.hlp", 0)', topic('wick', { file })],
    ['EF("winhlp32", "-N7 oil.hlp")', { kind: 'topic', address: { mapNumber: 7 }, file }],
    ['EP("notepad.exe oil.hlp", 0)', program('notepad.exe oil.hlp')],
    ['EF("javascript:alert(1)")', program('javascript:alert(1)')],
    ['SH("Class", "lamp.exe", -1)', program('lamp.exe')],
    ['ControlPanel("main.cpl")', program('main.cpl')],
    ['constructor("x")', program('constructor')],
    ['CW("side")', { kind: 'inert', reason: 'viewer', detail: 'CW("side")' }],
  ])('runs nothing for %s', (source, target) => {
    expect(targetOfMacro(source, scope)).toEqual(target);
  });

  it.each([
    ['the last jump', 'NS():JI("first"):JI("wick"):CW("side")'],
    ['a jump before a popup, printing or a program', 'JI("wick");PI("note");Print();EP("a.exe")'],
    ['no mark at first', 'IE(IsMark("m"), `JI("other")\', `JI("wick")\')'],
    ['a mark set earlier', 'SaveMark("m");IE(NM("m"), `JI("other")\', `JI("wick")\')'],
    [
      'a deleted mark',
      'SaveMark("m");DeleteMark("m");IE(Not(IsMark("m")), JI("wick"), JI("other"))',
    ],
    ['files as installed', 'IE(FE("a.dll"), `JI("wick")\', `JI("other")\')'],
    ['the only branch that leads anywhere', 'IfThen(IsMark("m"), `JI("wick")\')'],
  ])('takes %s', (_, source) => {
    expect(targetOfMacro(source, scope)).toEqual(topic('wick'));
  });

  it('leaves a test of keywords to the link stage', () => {
    expect(targetOfMacro('IE(AL("a",4), `AL("a")\', `JI("wick")\')', scope)).toEqual(
      keywords('A', ['a'], { fallback: topic('wick') }),
    );
  });

  it('hashes a name in the code page of the file', () => {
    expect(targetOfMacro('JI("表示")', { encoding: 'shift_jis' })).toEqual(
      topic('表示', {}, 'shift_jis'),
    );
  });

  it('reports a macro that cannot be read, and keeps what came before', () => {
    const report = new Reporter('lamp.hlp');
    expect(targetOfMacro('JI("wick");?', { ...scope, report })).toEqual(topic('wick'));
    expect(report.diagnostics).toMatchObject([
      { code: 'damaged', message: 'the macro JI("wick");?: a name is missing at character 12' },
    ]);
  });

  it('stops at the limit on nesting, in strings too', () => {
    const report = new Reporter('lamp.hlp');
    const source = `${'IF(IsBook(),`'.repeat(100)}Back()${"')".repeat(100)}`;
    expect(targetOfMacro(source, { ...scope, report }).kind).toBe('inert');
    expect(report.diagnostics).toMatchObject([{ code: 'limit-exceeded' }]);
  });

  it('gives a target for any text, and no address but of the web or mail', () => {
    const token = fc.constantFrom(
      ...'JI( IE( Not( AL( EF( CB( CBB( JC( Dll( ) , ; " ` \' \\ 4 > @ http: // file: x'.split(' '),
    );
    fc.assert(
      fc.property(fc.array(token, { maxLength: 30, size: 'max' }), (tokens) => {
        const target = targetOfMacro(tokens.join(''), scope);
        expect(target.kind === 'web' ? target.url : target.kind).toMatch(
          /^(http:\/\/|topic|keywords|place|inert)/,
        );
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('targetOfReference', () => {
  it.each([
    ['wick', topic('wick')],
    ['wick>side', topic('wick')],
    ['wick@oil.hlp>side', topic('wick', { file })],
    ['wick>side@oil.hlp', topic('wick', { file })],
    ['@oil.hlp', place('start', { file })],
  ])('reads %s', (reference, target) => {
    expect(targetOfReference(reference, false, scope)).toEqual(target);
  });
});

describe('runStartupMacros', () => {
  const book = runStartupMacros(['CB("btn_up", "&Up", "Contents()")', 'BrowseButtons()'], scope);
  const up = { id: 'btn_up', label: 'Up' };
  const buttonsAfter = (...sources: string[]) => runStartupMacros(sources, scope, book).buttons;

  it('lets each topic bind, disable or remove a button of the book', () => {
    expect(buttonsAfter('CBB("BTN_UP", `JI("wick")\')')).toEqual([
      { ...up, target: topic('wick') },
    ]);
    expect(buttonsAfter('DB("btn_up")')).toEqual([up]);
    expect(buttonsAfter('DB("btn_up")', 'CE("btn_up", "Back()")')).toEqual([
      { ...up, target: place('back') },
    ]);
    expect(buttonsAfter('DestroyButton("btn_up")')).toEqual([]);
    expect(book.buttons).toEqual([{ ...up, target: place('contents') }]);
  });

  it('remembers what a disabled button was bound to', () => {
    const disabled = runStartupMacros(['DB("btn_up")'], scope, book);
    expect(runStartupMacros(['EB("btn_up")'], scope, disabled).buttons).toEqual(book.buttons);
  });

  it('shares the buttons of the book where a topic leaves them alone', () => {
    expect(buttonsAfter('SaveMark("m")')).toBe(book.buttons);
  });

  it('makes buttons of menu items, and leaves out what only works the viewer', () => {
    const sources = [
      'AI("menu", "a", "Oil && &wicks...\\tCtrl+O", `JI("wick")\')',
      'InsertItem("menu", "b", "索引(&I)", "Search()", 0)',
      'CB("c", "E&xit", "Exit()")',
      'CB("d", "&Run", `EP("lamp.exe")\')',
    ];
    expect(runStartupMacros(sources, scope).buttons).toEqual([
      { id: 'a', label: 'Oil & wicks', target: topic('wick') },
      { id: 'b', label: '索引', target: place('index') },
      { id: 'd', label: 'Run', target: program('lamp.exe') },
    ]);
  });

  it("shows one of the viewer's own buttons only where it is pointed at a topic", () => {
    const sources = [
      'CBB("btn_topics", "FD()")',
      'DB("btn_search")',
      'CBB("btn_next", `JI("oil.hlp", "wick")\')',
    ];
    expect(runStartupMacros(sources, scope).buttons).toEqual([
      { id: 'btn_next', label: '>>', target: topic('wick', { file }) },
    ]);
  });

  it('gives the start topic and the jump', () => {
    expect(
      runStartupMacros(['SetContents("lamp.hlp", 7)', 'JI("wick");Exit()'], scope),
    ).toMatchObject({ startMapNumber: 7, jump: topic('wick') });
  });

  it('takes no branch that is not due', () => {
    expect(runStartupMacros(['IF(IsMark("m"), `JI("wick")\')'], scope).jump).toBeUndefined();
  });
});

describe('a routine of a DLL', () => {
  it.each(['ExecFullTextSearch(0, qchPath, "", "")', 'HyperFind()', 'SearchDialog(hwndApp)'])(
    'opens our search where it is named like %s',
    (macro) => expect(targetOfMacro(macro, scope)).toEqual(place('search')),
  );

  it.each(['InitSearch', 'FindPrinter'])('stays a program where it is %s', (name) => {
    expect(targetOfMacro(`${name}()`, scope)).toEqual(program(name));
  });
});
