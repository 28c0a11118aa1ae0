import { FormatError } from '../model/diagnostics.ts';

const systemCauses: Readonly<Record<string, string>> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EACCES: 'may not be read',
  EPERM: 'may not be read',
  ELOOP: 'is a loop of symbolic links',
};

export function fromSystemError(error: unknown): FormatError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  const cause = systemCauses[code] ?? `cannot be read (${message})`;
  return new FormatError(cause, {
    code: cause === systemCauses.ENOENT ? 'missing-input' : 'unreadable-file',
  });
}
