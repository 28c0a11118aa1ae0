/** Makes a book's contents tree from its .cnt file and the files which that includes. */

import { win32 } from 'node:path';
import { decodeMarkedText } from '../../../text/code-pages.ts';
import type { ContentsEntry } from '../../../model/book.ts';
import { cached } from '../../../model/collections.ts';
import { Reporter } from '../../../model/diagnostics.ts';
import { checkLimit, limits } from '../../../model/limits.ts';
import type { ReadContext, SourceFile } from '../../../model/reader.ts';
import type { Target, WrittenAt } from '../../../model/targets.ts';
import { targetOfMacro } from '../macros/evaluate.ts';
import { inFile, type MacroScope, targetOfReference } from '../macros/references.ts';
import {
  type Directive,
  type Item,
  type Line,
  parseContents,
  splitAtEquals,
  TOPIC_ID_MARK,
  withoutComment,
} from './parse.ts';

export interface Contents {
  title?: string;
  entries: ContentsEntry[];
  /** From `:Index`. */
  indexFiles: string[];
  /** From `:Link`. */
  linkFiles: string[];
}

interface ParsedFile {
  path: string;
  name: string;
  lines: Line[];
}

function stemOf(name: string): string {
  return win32.parse(name).name.toLowerCase();
}

function parseFile({ path, name, bytes }: SourceFile, encoding: string): ParsedFile {
  checkLimit('expanded size', bytes.length);
  const lines = parseContents(decodeMarkedText(bytes, encoding), limits['repeat count'] + 1);
  return { path, name, lines };
}

/** The window that a line opens its topic in, in lower case. */
function windowOf(text: string): string | undefined {
  return />\s*(\w+)\s*(?:@.*)?$/.exec(text)?.[1]?.toLowerCase();
}

/** Some headings name a window as pages do. Only a window's name tells that from "File>Open". */
function windowsIn(lines: Line[]): Set<string | undefined> {
  const references = lines.map((line) => {
    if (line.type === 'directive') return line.name === 'base' ? line.value : '';
    return line.type === 'item' ? (line.action ?? '') : '';
  });
  return new Set(['main', ...references.flatMap((text) => windowOf(text) ?? [])]);
}

function targetOfAction(action: string, scope: MacroScope): Target {
  if (action.startsWith(TOPIC_ID_MARK)) {
    return { kind: 'topic', address: { topic: withoutComment(action.slice(1)) } };
  }
  return action.startsWith('!')
    ? targetOfMacro(action.slice(1), scope)
    : targetOfReference(withoutComment(action), false, scope);
}

const writtenAt = (target: Target, place?: WrittenAt): Target =>
  !place || target.kind === 'web' || target.kind === 'inert'
    ? target
    : { ...target, writtenAt: place };

class ContentsReader {
  title?: string;
  readonly entries: ContentsEntry[] = [];
  readonly indexFiles = new Set<string>();
  readonly linkFiles = new Set<string>();
  readonly #context: ReadContext;
  readonly #ownStems: string[];
  readonly #includes = new Map<string, ParsedFile | undefined>();
  /** An included file counts each time, or files that include the next twice would multiply. */
  #linesRead = 0;
  /** The headings above the next line, outermost first. */
  #headings: { level: number; entry: ContentsEntry }[] = [];

  constructor(context: ReadContext, ownStems: string[]) {
    this.#context = context;
    this.#ownStems = ownStems;
  }

  /** `trail` has the paths of the files that include this one. A `:Base` ends with its file. */
  read({ path, lines }: ParsedFile, outer: MacroScope, trail: string[] = []): void {
    const report = new Reporter(path);
    const scope = { ...outer, report };
    const windows = windowsIn(lines);
    for (const line of lines) {
      checkLimit('repeat count', (this.#linesRead += 1));
      // The copy in the viewer's cache has no lines that anyone could correct.
      const place = /\.gid$/i.test(path) ? undefined : { file: path, line: line.number };
      if (line.type === 'item') this.#addItem(line, scope, windows, place);
      else if (line.type === 'directive') this.#obey(line, scope, [...trail, path]);
      else report.warn('damaged', 'lines that are not text are left out');
      for (const found of report.diagnostics.splice(0)) {
        const topic = line.type === 'item' ? { topic: line.label } : {};
        this.#context.report.diagnostics.push({ ...found, ...place, ...topic });
      }
    }
  }

  /** The other directives, such as `:Tab` and `:Nofind`, arrange the viewer's dialog. */
  #obey({ name, value }: Directive, scope: MacroScope, trail: string[]): void {
    if (name === 'title' && trail.length === 1 && value !== '') this.title ??= value;
    const file = withoutComment(name === 'index' ? (splitAtEquals(value).value ?? value) : value);
    if (file === '') return;
    if (name === 'base') scope.file = this.#otherFile(inFile(file, scope).file);
    else if (name === 'index') this.indexFiles.add(file);
    else if (name === 'link') this.linkFiles.add(file);
    else if (name === 'include') this.#include(file, scope, trail);
  }

  #otherFile(name: string | undefined): string | undefined {
    return name === undefined || this.#ownStems.includes(stemOf(name)) ? undefined : name;
  }

  #include(name: string, scope: MacroScope, trail: string[]): void {
    const { report = this.#context.report } = scope;
    const included = cached(this.#includes, name, () => {
      const file = this.#context.sideFile(name);
      return file && parseFile(file, scope.encoding);
    });
    if (!included) {
      // Sets of books list every part that could have been installed.
      report.info('missing-part', `includes ${name}, which is not there`);
    } else if (trail.includes(included.path)) {
      report.info('damaged', `${name} includes itself`, { hint: 'Its entries are listed once.' });
    } else {
      checkLimit('nesting', trail.length);
      this.read(included, scope, trail);
    }
  }

  /** A heading goes under one of a lower level. Real files give a page its heading's own level. */
  #addItem(
    { level, label, action }: Item,
    scope: MacroScope,
    windows: Set<string | undefined>,
    place: Omit<WrittenAt, 'label'> | undefined,
  ): void {
    if (label === '' && !action) return;
    const isHeading = action === undefined;
    const [suffix, window] = />(\w+)$/.exec(label) ?? [];
    if (isHeading && suffix && windows.has(window?.toLowerCase())) {
      label = label.slice(0, -suffix.length).trimEnd();
    }
    const entry: ContentsEntry = {
      label: label || (action ?? ''),
      ...(action && {
        target: writtenAt(targetOfAction(action, scope), place && { ...place, label }),
      }),
      children: [],
    };
    const deepest = isHeading ? (level ?? 1) - 1 : (level ?? Infinity);
    this.#headings = this.#headings.filter((heading) => heading.level <= deepest);
    (this.#headings.at(-1)?.entry.children ?? this.entries).push(entry);
    if (isHeading) this.#headings.push({ level: level ?? 1, entry });
  }
}

/** `declaredName` is the contents file that |SYSTEM names. Undefined where there is none. */
export function readContentsFile(
  helpFile: SourceFile,
  declaredName: string | undefined,
  encoding: string,
  context: ReadContext,
): Contents | undefined {
  const { report } = context;
  const declared = declaredName ? context.sideFile(declaredName) : undefined;
  const file = declared ?? context.sideFile(`${helpFile.stem}.cnt`);
  if (!file) return undefined;
  // Where both files were renamed, the contents still call the book by the name it was built under.
  const formerNames = declaredName && !declared ? [stemOf(declaredName)] : [];
  const reader = new ContentsReader(context, [helpFile.stem.toLowerCase(), ...formerNames]);
  report.attempt(file.name, () => reader.read(parseFile(file, encoding), { encoding, report }));
  const { title, entries, indexFiles, linkFiles } = reader;
  return {
    ...(title !== undefined && { title }),
    entries,
    indexFiles: [...indexFiles],
    linkFiles: [...linkFiles],
  };
}
