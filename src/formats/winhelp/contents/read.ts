/** Makes a book's contents tree from its .cnt file and the files which that includes. */

import { decodeMarkedText } from '../../../binary/code-pages.ts';
import type { ContentsEntry } from '../../../model/book.ts';
import { checkLimit } from '../../../model/limits.ts';
import type { ReadContext, SourceFile } from '../../../model/reader.ts';
import type { Target } from '../../../model/targets.ts';
import { targetOfMacro } from '../macros/evaluate.ts';
import { inFile, type MacroScope, targetOfReference } from '../macros/references.ts';
import { type Directive, type Item, parseContents, splitAtEquals } from './parse.ts';

export interface Contents {
  title?: string;
  entries: ContentsEntry[];
  /** From `:Index`. */
  indexFiles: string[];
  /** From `:Link`. */
  linkFiles: string[];
}

function targetOfAction(action: string, scope: MacroScope): Target {
  return action.startsWith('!')
    ? targetOfMacro(action.slice(1), scope)
    : targetOfReference(action, false, scope);
}

class ContentsReader {
  readonly contents: Contents = { entries: [], indexFiles: [], linkFiles: [] };
  readonly #context: ReadContext;
  /** The headings above the next line, outermost first. */
  #open: { level: number; entry: ContentsEntry }[] = [];
  readonly #seen = new Set<string>();

  constructor(context: ReadContext) {
    this.#context = context;
  }

  /** A file is read once, which ends a cycle and keeps includes from multiplying. */
  read(file: SourceFile, outer: MacroScope, depth: number): void {
    if (this.#seen.has(file.path)) return;
    this.#seen.add(file.path);
    checkLimit('nesting', depth);
    const scope = { ...outer };
    for (const line of parseContents(decodeMarkedText(file.bytes, scope.encoding))) {
      if (line.type === 'item') this.#addItem(line, scope);
      else this.#obey(line, scope, depth);
    }
  }

  #obey({ name, value }: Directive, scope: MacroScope, depth: number): void {
    const { contents } = this;
    if (value === '') return;
    switch (name) {
      case 'base':
        Object.assign(scope, inFile(value, scope));
        break;
      case 'title':
        if (depth === 0) contents.title ??= value;
        break;
      case 'index':
        contents.indexFiles.push(splitAtEquals(value).value ?? value);
        break;
      case 'link':
        contents.linkFiles.push(value);
        break;
      case 'include': {
        const { report } = this.#context;
        const file = this.#context.sideFile(value);
        if (file) report.attempt(value, () => this.read(file, scope, depth + 1));
        else report.info('missing-part', `its contents include ${value}, which is not there`);
      }
    }
  }

  #addItem({ level, label, action }: Item, scope: MacroScope): void {
    const entry: ContentsEntry = { label, children: [] };
    if (action) entry.target = targetOfAction(action, scope);
    const deepest = action ? (level ?? Infinity) : (level ?? 1) - 1;
    this.#open = this.#open.filter((heading) => heading.level <= deepest);
    (this.#open.at(-1)?.entry.children ?? this.contents.entries).push(entry);
    if (!action) this.#open.push({ level: level ?? 1, entry });
  }
}

/** `declaredName` is the contents file that |SYSTEM names. Undefined where there is none. */
export function readContentsFile(
  helpFile: SourceFile,
  declaredName: string | undefined,
  encoding: string,
  context: ReadContext,
): Contents | undefined {
  const file =
    (declaredName ? context.sideFile(declaredName) : undefined) ??
    context.sideFile(`${helpFile.stem}.cnt`);
  if (!file) return undefined;
  const reader = new ContentsReader(context);
  reader.read(file, { encoding, report: context.report }, 0);
  return reader.contents;
}
