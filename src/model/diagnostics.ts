const WHAT_IS_READ =
  'The inputs are WinHelp, HTML Help, QuickHelp, OS/2 help, PanotiSoft and RISC OS Draw files.';

/** Each kind of diagnostic with its usual hint. docs/diagnostics.md explains them. */
export const hints = {
  'missing-input': 'Check the spelling of the path.',
  'unreadable-file': 'Check the permissions of the file and of its folder.',
  'empty-file': 'Copy the file from its source again.',
  'unknown-format': WHAT_IS_READ,
  'unsupported-format': WHAT_IS_READ,
  'skipped-file': 'List the file under `exclude` in the config to silence this.',
  'not-help': 'It is passed over.',
  copy: 'It is published once.',
  'nothing-to-publish': 'Name a help file, or a folder that holds some.',
  damaged: 'What could be read is published. Another copy of the file may be whole.',
  'limit-exceeded': 'A number this large usually means damage.',
  'missing-part': 'Put it beside the file that needs it.',
  'unsupported-feature': 'The rest of the file is published.',
  'download-only': 'Readers can still download it.',
  'empty-document': 'The file is sound, but holds nothing to show.',
  'missing-file': 'Add the file to the input to make these links work.',
  'broken-link': 'The link is shown as plain text.',
  'bad-markdown': 'The rest of the file is published.',
  'unused-edit': 'Rename the file, or give it a `parent` to make it a new page.',
  guessed: 'Set --encoding or --lang, or the same for one file in the config, to override.',
  'unused-setting': 'Check the path in the config.',
  'unknown-language': 'Browsers and search engines will not know the language.',
  'book-dropped': 'Links to it from elsewhere no longer work.',
  'book-moved': 'To keep a book’s address, give it a `name` under `files` in the config.',
  'file-kept': 'To change a site for good, use `stylesheet`, `templates` or `static`.',
  'file-clash': 'Give the plugin a `path` to keep the help apart from your own files.',
  'site-too-large': 'Leave some files out, or publish them as separate sites.',
  // Never given, but programs written against 0.1.0 may name it.
  'search-failed': '',
  'internal-error': 'This is a fault in rehelp. Please report it, with the file if you can.',
} as const;

export type DiagnosticCode = keyof typeof hints;
export type Severity = 'error' | 'warning' | 'info';

/** A stored value that a reader passed. Text and stored files have no `value`. */
export interface TracedField {
  offset: number;
  /** In bytes. */
  size: number;
  /** As the format's description has it. */
  name: string;
  value?: string;
}

export interface Diagnostic {
  code: DiagnosticCode;
  severity: Severity;
  file: string;
  /** In bytes: from the start of the file, or of the part that the message names. */
  offset?: number;
  /** In a text file, from 1. */
  line?: number;
  /** The title of the topic, or its id. */
  topic?: string;
  /** The cause, as a clause that reads on from the file's name. */
  message: string;
  hint: string;
  /** What was read on the way to the fault, where the `trace` option asks for it. */
  trace?: TracedField[];
}

export type DiagnosticDetails = Partial<
  Pick<Diagnostic, 'offset' | 'line' | 'topic' | 'hint' | 'trace'>
>;

export function diagnostic(
  severity: Severity,
  code: DiagnosticCode,
  file: string,
  message: string,
  { offset, line, topic, hint = hints[code], trace }: DiagnosticDetails = {},
): Diagnostic {
  return {
    code,
    severity,
    file,
    ...(offset !== undefined && { offset }),
    ...(line !== undefined && { line }),
    ...(topic !== undefined && { topic }),
    message,
    hint,
    ...(trace && { trace }),
  };
}

/** What a reader throws when the bytes are not what the format promises. */
export class FormatError extends Error {
  override readonly name = 'FormatError';
  readonly code: DiagnosticCode;
  readonly details: DiagnosticDetails;

  constructor(message: string, options: DiagnosticDetails & { code?: DiagnosticCode } = {}) {
    super(message);
    const { code = 'damaged', ...details } = options;
    this.code = code;
    this.details = details;
  }
}

/** Collects the diagnostics of one file. A repeat of an earlier one is dropped. */
export class Reporter {
  readonly file: string;
  readonly diagnostics: Diagnostic[] = [];
  readonly #seen = new Set<string>();

  constructor(file: string) {
    this.file = file;
  }

  info(code: DiagnosticCode, message: string, details?: DiagnosticDetails): void {
    this.add('info', code, message, details);
  }

  warn(code: DiagnosticCode, message: string, details?: DiagnosticDetails): void {
    this.add('warning', code, message, details);
  }

  error(code: DiagnosticCode, message: string, details?: DiagnosticDetails): void {
    this.add('error', code, message, details);
  }

  add(
    severity: Severity,
    code: DiagnosticCode,
    message: string,
    details?: DiagnosticDetails,
  ): void {
    const key = [code, message, details?.offset, details?.line, details?.topic].join('\0');
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    this.diagnostics.push(diagnostic(severity, code, this.file, message, details));
  }

  /** Reads one part of a file. A `FormatError` costs that part and becomes a warning. */
  attempt<T>(part: string, read: () => T, details?: DiagnosticDetails): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof FormatError)) throw error;
      this.warn(error.code, `${part}: ${error.message}`, { ...details, ...error.details });
      return undefined;
    }
  }
}
