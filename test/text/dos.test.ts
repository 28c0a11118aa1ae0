import { expect, it } from 'vitest';
import { encode } from '../../src/text/code-pages.ts';
import { decodeScreenText } from '../../src/text/dos/characters.ts';
import { guessDosEncoding } from '../../src/text/dos/locale.ts';
import { withWidths } from '../../src/transform/hast/grid.ts';

it.each([
  ['cp437', 'Drücken Sie die Taste, um größere Dateien zu öffnen.'],
  ['cp437', '┌──┬──┐\n│á │é │\n│í │ó │\n│ú │ñ │\n╞══╪══╡\n░▒▓█ ─┴─ ╔═╗'],
  ['cp850', 'Não é possível gravar a configuração: as opções estão inválidas, então são padrões.'],
  [
    'cp860',
    'Não há memória após a gravação: o código, o número e as opções já estão inválidos. Você só verá três índices, próximos à última versão útil.',
  ],
  ['cp852', 'Naciśnij klawisz, żeby usunąć błędną część pliku, którą już zapisałeś wcześniej.'],
  ['cp866', 'Нажмите любую клавишу, чтобы сохранить файл на диске.'],
  ['cp737', 'Πατήστε ένα πλήκτρο για να αποθηκεύσετε το αρχείο στον δίσκο.'],
  ['shift_jis', 'ファイルを保存するには, どれかのキーを押してください.'],
  ['euc-kr', '파일을 디스크에 저장하려면 아무 키나 누르십시오. 도움말을 표시합니다.'],
])('tells %s from its text', (encoding, text) => {
  expect(guessDosEncoding(text.split('\n').map((line) => encode(line, encoding)))).toBe(encoding);
});

it.each([
  ['cp437', '☺♠☻'],
  ['shift_jis', '┌─┐'],
  ['euc-kr', '┌─┐'],
])('shows the codes below 32 as %s did', (encoding, text) => {
  expect(decodeScreenText(Uint8Array.of(1, 6, 2), encoding)).toBe(text);
});

it('marks the characters of a drawing that a fixed-pitch font has at another width', () => {
  const nodes = withWidths([{ type: 'text', value: '│ふたﾌﾀ│' }]).filter(({ tagName }) => tagName);
  expect(
    nodes.map(({ properties, children }) => [...properties.className, children[0].value]),
  ).toEqual([
    ['two-columns', 'ふた'],
    ['one-column', 'ﾌﾀ'],
  ]);
});
