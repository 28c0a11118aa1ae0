/** What a book tells of the files that it was made from. */

import { fingerprint } from '../model/assets.ts';
import type { Diagnostic, DiagnosticCode } from '../model/diagnostics.ts';
import type { OriginFile } from '../model/origin.ts';
import { isNamedAsDocument, sideFileNamed } from './formats.ts';
import type { Input } from './input.ts';
import type { LoadedFile } from './load.ts';

const SHA256_DIGITS = 64;
const NO_LOSSES: readonly DiagnosticCode[] = ['guessed', 'skipped-file'];
/** These end in the system's own words, which may name any path. */
const QUOTING: readonly DiagnosticCode[] = ['unreadable-file', 'internal-error'];
/** What a server would hand to a browser to run, or run itself. */
const ACTIVE = /^(.?html?|xht|xml|svgz?|[cm]?js|php\d?|aspx?|cgi)$/;

/** A file's content decides its format, so it may have any name. */
function safeExtension({ publicPath }: Input, { file }: LoadedFile): string {
  const extension = /\.([\w$]{1,5})$/.exec(publicPath)?.[1]?.toLowerCase().replace('$', '_');
  const isOurs = isNamedAsDocument(file.name) || sideFileNamed(file.name);
  return extension && isOurs && !ACTIVE.test(extension) ? extension : 'bin';
}

export function originFileOf(input: Input, loaded: LoadedFile, isOffered = false): OriginFile {
  const { stored: bytes } = loaded;
  return {
    path: input.publicPath,
    size: bytes.length,
    sha256: fingerprint(bytes, SHA256_DIGITS),
    ...(isOffered && { original: { bytes, extension: safeExtension(input, loaded) } }),
  };
}

export function lossesOf({ path, publicPath }: Input, diagnostics: Diagnostic[]): string[] {
  return diagnostics
    .filter(({ code }) => !NO_LOSSES.includes(code))
    .map(({ code, message, topic }) => {
      const own = QUOTING.includes(code) ? message.replace(/ \(.*/s, '') : message;
      return own.replaceAll(path, () => publicPath) + (topic ? ` (in “${topic}”)` : '');
    });
}
