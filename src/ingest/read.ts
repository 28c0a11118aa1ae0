/** Takes inputs from bytes to books. Whatever goes wrong costs that file and no more. */

import { basename } from 'node:path';
import { fingerprint } from '../model/assets.ts';
import { FormatError, Reporter } from '../model/diagnostics.ts';
import type { SourceFile } from '../model/reader.ts';
import { archiveKindByEnd, archiveKindOf, isNamedAsArchive } from './archives/kinds.ts';
import { reportFailure, runReader } from './document.ts';
import type { FileSettings } from './file-settings.ts';
import { whyUnreadable } from './foreign.ts';
import {
  type Format,
  formatOf,
  isNamedAsDocument,
  pictureFormatOf,
  sideFileNamed,
  sideFileOf,
} from './formats.ts';
import type { Input } from './input.ts';
import { type LoadedFile, loadInput, NotAFileError } from './load.ts';
import { readArchive } from './read-archive.ts';
import { foldName, SideFiles } from './side-files.ts';
import type { Outcome, ReadOptions } from './types.ts';

const NEVER_PASSED_OVER = ['missing-input', 'unreadable-file', 'limit-exceeded'];

export interface Hooks {
  isExcluded?(input: Input): boolean;
  settingsOf?(input: Input): FileSettings;
  /** Called before each file is read, those in archives too. */
  onFile?(input: Input): void | Promise<void>;
}

type Finding = Omit<Outcome, 'input' | 'books' | 'diagnostics'> & Partial<Pick<Outcome, 'books'>>;

function mayCostABook({ named, path }: Input, error: unknown): boolean {
  if (named) return true;
  if (error instanceof NotAFileError) return false;
  const isRefused = error instanceof FormatError && NEVER_PASSED_OVER.includes(error.code);
  // Where the bytes cannot be had, only the name can tell that a book is lost.
  return isRefused || isNamedAsDocument(path) || isNamedAsArchive(path);
}

/** Reads the inputs of one build. Those that are no archives must come first. */
export class InputReader {
  readonly sideFiles: SideFiles;
  readonly #options: ReadOptions;
  readonly #hooks: Hooks;
  /** By a document's name and content: its path, and the input that it came from. */
  readonly #published = new Map<string, { path: string; origin: string }>();

  constructor(options: ReadOptions, hooks: Hooks = {}) {
    this.#options = options;
    this.#hooks = hooks;
    this.sideFiles = new SideFiles((input) => this.#isExcluded(input), options.annotations);
  }

  /** The input's own outcome, and then those of the files in it. */
  async read(input: Input, origin = input.location): Promise<[Outcome, ...Outcome[]]> {
    await this.#hooks.onFile?.(input);
    const settings = this.#hooks.settingsOf?.(input) ?? {};
    const report = new Reporter(input.path);
    const outcomeOf = (finding: Finding): Outcome => ({
      input: { ...input, member: undefined },
      books: [],
      diagnostics: report.diagnostics,
      ...finding,
    });

    const byName = sideFileNamed(basename(input.location));
    if (byName?.kind === 'leftover') {
      return [outcomeOf({ role: byName.kind, format: byName.description })];
    }
    let loaded: LoadedFile;
    try {
      loaded = loadInput(input, report);
    } catch (error) {
      reportFailure(error, mayCostABook(input, error) ? 'error' : 'warning', report);
      return [outcomeOf({ role: 'unreadable' })];
    }

    const { file, source } = loaded;
    const side = sideFileOf(file);
    if (side) {
      const owners = { stems: side.ownersOf?.(file) ?? [], whyUnused: side.whyUnused };
      return [outcomeOf({ role: side.kind, format: side.description, owners })];
    }
    const picture = pictureFormatOf(file.bytes);
    const format = formatOf(file.bytes) ?? (input.named ? picture : undefined);
    if (format) {
      const found = this.#isCopy(loaded, origin, report)
        ? { role: 'copy' as const }
        : {
            role: 'document' as const,
            books: await this.#readBooks(input, loaded, format, settings, report),
          };
      return [outcomeOf({ ...found, format: format.name, stem: file.stem })];
    }
    const kind = archiveKindOf(file.bytes) ?? archiveKindByEnd(file.name, source);
    if (kind) {
      const members = await readArchive(input, kind, source, report, async (member) =>
        this.#isExcluded(member) ? [] : this.read(member, origin),
      );
      return [outcomeOf({ role: 'archive', format: kind.name }), ...members];
    }
    if (picture) return [outcomeOf({ role: 'picture', format: picture.name })];
    reportFailure(whyUnreadable(file), input.named ? 'error' : 'warning', report);
    return [outcomeOf({ role: 'foreign' })];
  }

  #isExcluded(input: Input): boolean {
    return this.#hooks.isExcluded?.(input) ?? false;
  }

  /** Two folders of one archive may each have the same file, as two folders on disk may. */
  #isCopy({ file, isArchived }: LoadedFile, origin: string, report: Reporter): boolean {
    const identity = `${foldName(file.stem)} ${fingerprint(file.bytes)}`;
    const first = this.#published.get(identity);
    if (!first) this.#published.set(identity, { path: file.path, origin });
    if (!first || !isArchived || first.origin === origin) return false;
    report.info('skipped-file', `is the same file as ${first.path}`, {
      hint: 'It is published once.',
    });
    return true;
  }

  async #readBooks(
    input: Input,
    { file, isArchived }: LoadedFile,
    format: Format,
    { name, title, ...locale }: FileSettings,
    report: Reporter,
  ): Promise<Outcome['books']> {
    const { defaultLanguage = 'en', ...overrides } = this.#options;
    const { language = overrides.language, encoding = overrides.encoding } = locale;
    const sideFile = (wanted: string): SourceFile | undefined =>
      this.sideFiles.find(input, wanted, report);
    try {
      const context = { ...overrides, language, encoding, defaultLanguage, report, sideFile };
      const books = await runReader(format, file, context);
      if (books.length === 0 && !report.diagnostics.some(({ code }) => code === 'empty-document')) {
        throw new FormatError('holds nothing that could be read');
      }
      const settings = { ...(name && { urlName: name }), ...(title && { title }) };
      return books.map((book) => ({
        ...book,
        // Settings are for the file itself, not for the documents stored in it.
        ...(book.source === input.path && settings),
        ...(isArchived && { archived: true }),
      }));
    } catch (error) {
      reportFailure(error, 'error', report);
      return [];
    }
  }
}
