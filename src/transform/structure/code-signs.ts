/** How far a line's own text says that it is a program's. */

import { LONGEST_CODE } from '../thresholds.ts';
import { isProse } from './wording.ts';

/** `likely` is also what a formula or a setting looks like, so it is never enough alone. */
export type Sign = 'sure' | 'likely' | 'none' | 'prose';

/** No line is `sure` without one of these. It spares most lines the rest. */
const MAY_BE_SURE = /[;{}#]|::=|\/[/*]|\w ?\($|\w\(/;
const SURE_OPENING = /^(?:begin$|end|dim |loop|wend|@echo|select |from |where )/i;
const STRING = /"[^"]*"/g;
/** As in C, and as in an assembler, where it stands apart from the instruction. */
const COMMENT = /(?:^|[\s;,)])(?:\/\/|\/\*)|(?:\t| {2}); ?\S/;
const BASIC_COMMENT = /(?:^|\t| {2})' ?[^']*$/;

/** These may go on in words. */
const BATCH_LINE =
  /^(?:[Ii]f|IF) (?:not |NOT )?(?:exist|errorlevel|EXIST|ERRORLEVEL) |^(?:rem|REM) |^:\w+$|^(?:copy|del|call|cd|md|ren) \S*[\\.]\w|^exit$/;

const SURE = [
  /^[\s(){}\],;]*(?:[{}]|\) ?;)[\s(){}\],;]*$/,
  /^# ?(?:include ?[<"]|define \w|ifn?def \w|endif\b|pragma \w|undef \w)/,
  /[\w)=] *\{$/,
  /^\} ?[\w*, ]+;$/,
  /\w\((?!s\)).*\).*;$/,
  /(?:\w ?\(.*\)(?: ?const|: ?\w+)?|^[^\d=][^=]*=(?! *\p{L}+ \p{L}+ \p{L}+).*\S|\+\+|--|^(?:break|continue|end)|^return\b.*) ?;$/u,
  /^(?:\w+ ?= ?)?\w+(?:->\w+)+\(.*\)$/,
  // A prototype, or its first line.
  /^(?:[\w:()]+[ *&]+){1,5}[\w:~]+ ?\($|^[\w:~]{3,}\($/,
  /^(?:[A-Z_]{3,}|void|int|char|long|short|unsigned|double|float|function|procedure)[ *&]+(?:\w+[ *&]+){0,3}[\w:~]{3,}\((?!s\))[\w\s,*&.:;[\]]*(?:\)|,)$/,
  /^end ?(?:sub|function|if|select|with\w*|type|property)$/i,
  /^(?:LOOP|WEND|Wend)\b|^Loop \W*(?:While|Until)\b/,
  /^(?:(?:Private|Public|Static|Declare) )*(?:Sub|Function) \w+(?: Lib .*| ?\(.*\))/,
  /^Dim \w+.* As \w+/,
  /^\S+ ?::=/,
  /^(?:property|var|const|type|function|procedure|constructor|destructor) \w+ ?[:=(;].*(?<=;)$/,
  /^(?:(?:unsigned|static|extern|const|struct) )*(?:int|char|long|short|double|float|void|BOOL|D?WORD|UINT)[ *]+\w+(?:\[\w*\])?;$/,
  /^@echo o(?:n|ff)$/i,
  /^BEGIN$/,
  /^SELECT .* FROM \w*[a-z]|^FROM \w*[a-z]\w*;?$|^WHERE \S+ ?[<=>]/,
];
const LIKELY = [
  /;$/,
  /^(?:Set |Let )?[\w.$%&!*>()[\]-]+\s*[:+|-]?=\s*\S/,
  /^[\w.:>$-]+ ?\(.*[),]$/,
  /^(?:[\w*&[\]]+\s+){1,3}[\w*&[\]]+ ?[,)]$/,
  /^(?:if|for|while|switch) ?\(|^case .*:$|^(?:default:|else|do|begin|end\.?|var|try|\.+)$/i,
  /^(?:(?:Else)?If .* Then\b|For \w+ ?=|For Each |Next\b ?\w*$|Do (?:While|Until) |Loop\b|Wend$|Select Case |With \S+$)/i,
  /^(?:typedef|struct|union|enum|class) [\w :]+$/,
  /^\[.*\][ .]*$/,
  /^(?:set \w+=|goto \w+$|echo )|^\w+ %\d/i,
  /^(?:SELECT|FROM|WHERE|HAVING|(?:ORDER|GROUP) BY|(?:INNER|LEFT|RIGHT) JOIN) .*[a-z*]/,
  /^[;#]|^\w+\.\w+\S*(?: |$)/,
];

export const opensComment = (text: string): boolean => /^\s*(?:\/\/|\/\*|; )/.test(text);

export function mayBeSure(text: string): boolean {
  return text.length <= LONGEST_CODE && (MAY_BE_SURE.test(text) || SURE_OPENING.test(text));
}

/** The line without its comment, and with nothing in its strings. */
export function bareOf(text: string): string {
  const bare = text.replace(STRING, '""');
  const found = COMMENT.exec(bare) ?? BASIC_COMMENT.exec(bare);
  if (!found) return bare;
  return bare.slice(0, found.index + Number(/^[;,)]/.test(found[0]))).trim();
}

export function signOf(text: string): Sign {
  if (text.length > LONGEST_CODE) return 'prose';
  if (text.startsWith(';')) return 'likely';
  const bare = bareOf(text);
  if (/^(?:else ?)?if .* then$/i.test(bare) && /[<=>]/.test(bare)) return 'likely';
  if (BATCH_LINE.test(bare)) return 'likely';
  if (isProse(bare) || /\p{L} \p{L}+[.!?]$/u.test(bare)) return 'prose';
  if (COMMENT.test(text.replace(STRING, '""')) || SURE.some((sign) => sign.test(bare)))
    return 'sure';
  return bare === '' || LIKELY.some((sign) => sign.test(bare)) ? 'likely' : 'none';
}

export const readsAsCode = (text: string): boolean => mayBeSure(text) && signOf(text) === 'sure';

/** Whether a comment of several lines is open after this line. */
export function isInComment(text: string, wasInComment: boolean): boolean {
  const [opening, closing] = [text.search(/(?:^|\s)\/\*/), text.lastIndexOf('*/')];
  return opening === closing ? wasInComment : opening > closing;
}
