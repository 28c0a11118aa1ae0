/** What can keep a stored file from being read, in the same words for each kind of archive. */

import { FormatError } from '../../model/diagnostics.ts';

export const EXTRACT = 'Extract it with another program, and give rehelp the files inside.';

export function unknownMethod(name: string | undefined, number: number): FormatError {
  const method = name ? `the ${name} method` : `the unknown method ${number}`;
  return new FormatError(`is compressed by ${method}, which rehelp does not read`, {
    code: 'unsupported-format',
    hint: EXTRACT,
  });
}

export function encrypted(): FormatError {
  return new FormatError('is encrypted', { code: 'unsupported-format', hint: EXTRACT });
}

export function spanned(message = 'needs another part of its spanned archive'): FormatError {
  return new FormatError(message, {
    code: 'unsupported-format',
    hint: 'rehelp does not join the parts. Extract the whole set, and give it the files inside.',
  });
}

export function cutShort(): FormatError {
  return new FormatError('is cut short in its archive');
}

export function undecodable(): FormatError {
  return new FormatError('has compressed data that make no sense');
}

export function wrongChecksum(): FormatError {
  return new FormatError('fails the checksum of its archive, so some of it may be wrong');
}
