/** Takes inputs from bytes to books. Whatever goes wrong costs that file and no more. */

import { basename } from 'node:path';
import { fingerprint } from '../model/assets.ts';
import type { Book } from '../model/book.ts';
import { cached } from '../model/collections.ts';
import { FormatError, Reporter } from '../model/diagnostics.ts';
import type { OriginFile } from '../model/origin.ts';
import type { SourceFile } from '../model/reader.ts';
import { wasReleased } from '../released/ingest/formats.ts';
import { archiveIn, isNamedAsArchive } from './archives/kinds.ts';
import { reportFailure, runReader } from './document.ts';
import { choicesIn, type FileSettings } from './file-settings.ts';
import { isNamedAsOther, otherKindOf, plainKindOf, whyUnreadable } from './foreign.ts';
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
import { lossesOf, originFileOf } from './origins.ts';
import { readArchive } from './read-archive.ts';
import { foldName, SideFiles } from './side-files.ts';
import type { Outcome, ReadOptions } from './types.ts';

const NEVER_PASSED_OVER = ['missing-input', 'unreadable-file', 'limit-exceeded'];

export interface Hooks {
  /** All inputs, for a document that links to one in another folder. */
  inputs?: Input[];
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
  /** By a document's name and content: its books, and the input that it came from. */
  readonly #published = new Map<string, { books: Book[]; path: string; origin: string }>();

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
      const isUnsupported = error instanceof FormatError && error.code === 'unsupported-format';
      if (isUnsupported && !input.named && isNamedAsOther(input.path)) {
        report.info('not-help', 'is no help by its name, and cannot be unpacked');
        return [outcomeOf({ role: 'foreign' })];
      }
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
      const found = await this.#readOnce(input, loaded, origin, report, () =>
        this.#readBooks(input, loaded, format, settings, report),
      );
      return [outcomeOf({ ...found, format: format.name, stem: file.stem })];
    }
    const archive = report.attempt('its end', () => archiveIn(file.name, source));
    if (archive) {
      const kind = loaded.newcomer ? { ...archive.kind, newcomer: true } : archive.kind;
      const context = { report, encoding: settings.encoding ?? this.#options.encoding };
      const members = await readArchive(input, { ...archive, kind }, context, async (member) =>
        this.#isExcluded(member) ? [] : this.read(member, origin),
      );
      return [outcomeOf({ role: 'archive', format: kind.name }), ...members];
    }
    if (picture) return [outcomeOf({ role: 'picture', format: picture.name })];
    const other = input.named ? undefined : otherKindOf(file);
    // Damage to what is surely a text or a program costs the site nothing.
    if (other && plainKindOf(file.bytes)) report.diagnostics.length = 0;
    if (other) report.info('not-help', `is ${other}`);
    else reportFailure(whyUnreadable(file), input.named ? 'error' : 'warning', report);
    return [outcomeOf({ role: 'foreign' })];
  }

  #isExcluded(input: Input): boolean {
    return this.#hooks.isExcluded?.(input) ?? false;
  }

  /**
   * An archive's copy of a file that was read elsewhere is not read again, and has no URL. All
   * other copies have one, and are found by their content once everything is read.
   */
  async #readOnce(
    { publicPath }: Input,
    { file, isArchived, newcomer }: LoadedFile,
    origin: string,
    report: Reporter,
    read: () => Promise<Book[]>,
  ): Promise<Finding> {
    const identity = `${foldName(file.stem)} ${fingerprint(file.bytes)}`;
    const first = this.#published.get(identity);
    if (!first || !isArchived || first.origin === origin) {
      const books = await read();
      if (!first && !newcomer) this.#published.set(identity, { books, path: file.path, origin });
      return { role: 'document', books };
    }
    report.info('copy', `is the same file as ${first.path}`);
    for (const book of first.books) {
      const inner = book.source.slice(first.path.length);
      const copy = { source: file.path + inner, name: book.name, path: publicPath + inner };
      (book.copies ??= []).push({ ...copy, hasUrl: false });
    }
    return { role: 'copy' };
  }

  async #readBooks(
    input: Input,
    loaded: LoadedFile,
    format: Format,
    settings: FileSettings,
    report: Reporter,
  ): Promise<Book[]> {
    const { defaultLanguage = 'en', originals, ...overrides } = this.#options;
    const files = new Map<string, OriginFile>();
    const note = (used: Input, content: LoadedFile): unknown =>
      cached(files, used.location, () => originFileOf(used, content, originals));
    const sideFile = (wanted: string, where?: 'anywhere'): SourceFile | undefined => {
      const found = this.sideFiles.find(input, wanted, report, where && this.#hooks.inputs);
      // A document may ask for any file, and a viewer's leftovers tell of its user's machine.
      if (found && sideFileNamed(wanted)?.kind === 'part') note(...found);
      return found?.[1].file;
    };
    note(input, loaded);
    try {
      const books = await runReader(format, loaded.file, {
        ...overrides,
        language: settings.language ?? overrides.language,
        encoding: settings.encoding ?? overrides.encoding,
        ...{ defaultLanguage, report, sideFile },
        sideFileNames: (pattern) =>
          this.sideFiles.namesBeside(input).filter((name) => pattern.test(name)),
      });
      if (books.length === 0 && !report.diagnostics.some(({ code }) => code === 'empty-document')) {
        throw new FormatError('holds nothing that could be read');
      }
      const choices = choicesIn(settings);
      const losses = lossesOf(input, report.diagnostics);
      return books.map((book) => ({
        ...book,
        // A name and a title are for the file itself, not for the documents stored in it.
        ...(book.source === input.path ? choices : choices.shelf && { shelf: choices.shelf }),
        ...(loaded.isArchived && { archived: true }),
        ...((loaded.newcomer || !wasReleased(format.name)) && { newcomer: true }),
        origin: {
          path: input.publicPath + book.source.slice(input.path.length),
          format: format.name,
          files: [...files.values()],
          losses,
        },
      }));
    } catch (error) {
      reportFailure(error, 'error', report);
      return [];
    }
  }
}
