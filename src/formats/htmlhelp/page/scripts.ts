/** Reads what a script spells out. Nothing here runs one. */

const LITERAL = /"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?/g;
/** Stands for a literal in an outline, before its number. */
const MARK = '\0';
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '', t: '\t', '\n': '' };
/** Longer scripts are libraries, whose strings are no text of the book. */
const LONGEST_SCRIPT = 1_000_000;

export interface Script {
  /** The code, with a mark in place of each literal, and no comments. */
  outline: string;
  literals: string[];
}

function valueOf(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(
      /\\(?:u([\da-f]{4})|x([\da-f]{2})|\r?([^]))/gi,
      (_, wide?: string, byte?: string, sign: string = '') => {
        const digits = wide ?? byte;
        return digits ? String.fromCharCode(parseInt(digits, 16)) : (ESCAPES[sign] ?? sign);
      },
    );
}

const TOKEN = new RegExp(`${LITERAL.source}|(?://|<!--|-->).*|/\\*[^]*?(?:\\*/|$)|${MARK}`, 'g');

/** Literals that are joined by `+` count as one. */
export function readScript(code: string): Script {
  const pieces: string[] = [];
  const literals: string[] = [];
  let taken = 0;
  const outline = code
    .slice(0, LONGEST_SCRIPT)
    .replace(TOKEN, (token) => {
      if (!/^["']/.test(token)) return ' ';
      pieces.push(valueOf(token));
      return MARK;
    })
    .replace(/\s+/g, ' ')
    .replace(/\0(?: ?\+ ?\0)*/g, (run) => {
      const text = run
        .split(MARK)
        .slice(1)
        .map(() => pieces[taken++])
        .join('');
      return `${MARK}${literals.push(text) - 1}`;
    });
  return { outline, literals };
}

const literalAt = ({ literals }: Script, number = ''): string => literals[Number(number)] ?? '';

/** The variables that are given a literal and no more. */
export function stringVariables(script: Script): [name: string, value: string][] {
  return Array.from(
    script.outline.matchAll(/(?<![\w$.])([\w$]+) ?= ?\0(\d+)(?! ?[+\d])/g),
    ([, name = '', number]) => [name, literalAt(script, number)],
  );
}

/** The first argument of a call, where that is a literal or a variable. */
export function firstArgument(
  script: Script,
  callee: RegExp,
  variable: (name: string) => string | undefined,
): string | undefined {
  const call = new RegExp(`(?:${callee.source}) ?\\( ?(?:\\0(\\d+)|([\\w$]+)) ?[,)]`, 'i');
  const [, number, name] = call.exec(script.outline) ?? [];
  return number === undefined ? name && variable(name) : literalAt(script, number);
}

/** What a script writes into its page, where it does nothing else. */
export function writtenBy(script: Script): string | undefined {
  let html = '';
  const rest = script.outline.replace(
    /document\.write(ln)? ?\( ?\0(\d+) ?\)/g,
    (_, ln, number: string) => {
      html += literalAt(script, number) + (ln ? '\n' : '');
      return '';
    },
  );
  return html && /^[ ;]*$/.test(rest) ? html : undefined;
}

/** The address that a script sends its window to. */
export function redirectOf(script: Script): string | undefined {
  const [, number] =
    /\blocation(?:\.href ?=| ?=|\.replace ?\() ?\0(\d+)(?! ?[+\d])/.exec(script.outline) ?? [];
  return number && literalAt(script, number);
}
